-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local EQUALS = 61
function ____exports.isWordByte(byte)
    return byte >= 97 and byte <= 122 or byte >= 65 and byte <= 90 or byte >= 48 and byte <= 57 or byte == 95 or byte >= 128
end
function ____exports.isKeyName(name)
    return string.byte(name, -1) == EQUALS
end
function ____exports.isOptionName(name)
    return not ____exports.isWordByte(string.byte(name)) or ____exports.isKeyName(name)
end
function ____exports.prefixLength(name)
    local sign = string.byte(name)
    if name == "" or ____exports.isWordByte(sign) then
        return 0
    end
    local length = 1
    while string.byte(name, length + 1) == sign do
        length = length + 1
    end
    return length
end
function ____exports.bareName(name)
    local bare = string.sub(
        name,
        ____exports.prefixLength(name) + 1,
        ____exports.isKeyName(name) and -2 or -1
    )
    return bare == "" and name or bare
end
return ____exports
