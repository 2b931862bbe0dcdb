-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____names = require("cmdparse.definition.names")
local isWordByte = ____names.isWordByte
local ____scope = require("cmdparse.reader.scope")
local findOption = ____scope.findOption
function ____exports.isNegation(token)
	local ____opt_0 = token.parameter
	local negations = ____opt_0 and ____opt_0.negations
	if negations ~= nil then
		for ____, name in ipairs(negations) do
			if name == token.name then
				return true
			end
		end
	end
	return false
end
function ____exports.matchOptions(scope, word)
	local text = word.text
	local ____temp_4 = text == ""
	if not ____temp_4 then
		local ____opt_2 = word.quoting
		____temp_4 = (____opt_2 and ____opt_2.isLiteral) == true
	end
	if ____temp_4 then
		return nil
	end
	local equals = string.find(text, "=", 1, true)
	if equals == nil then
		local parameter = findOption(scope, text)
		if parameter ~= nil then
			return {{word = word, name = text, parameter = parameter, valueCount = 0}}
		end
	else
		local name = string.sub(text, 1, equals - 1)
		local parameter = findOption(scope, name)
		if parameter == nil then
			name = name .. "="
			parameter = findOption(scope, name)
		end
		local value = string.sub(text, equals + 1)
		if parameter ~= nil then
			return {{
				word = word,
				name = name,
				value = value,
				parameter = parameter,
				valueCount = 0
			}}
		end
	end
	if isWordByte(string.byte(text)) then
		return nil
	end
	return require("cmdparse.reader.compressed-options").matchCompressed(scope, word)
end
return ____exports
