-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/namespace/pairs.ts
modules["namespace/pairs"] = function(import)
local ____exports = {}
local ____read = import("literals/read", "_literals")
local MAX_DEPTH = ____read.MAX_DEPTH
local ____strings = import("text/strings", "_nvim-commands")
local splitAt = ____strings.splitAt
local startsWith = ____strings.startsWith
local ____nesting = import("namespace/nesting", "_literals")
local fillGaps = ____nesting.fillGaps
local isTable = ____nesting.isTable
local merge = ____nesting.merge
local nested = ____nesting.nested
local valueAt = ____nesting.valueAt
local ____store = import("namespace/store", "_reader")
local copyOf = ____store.copyOf
function ____exports.isOnPath(one, other)
	return startsWith(one .. ".", other .. ".") or startsWith(other .. ".", one .. ".")
end
local function tableAt(tables, namespace, destination)
	local found = tables[destination] or ({typed = {}, defaults = namespace[destination], leaves = {}})
	tables[destination] = found
	return found
end
local function problemOf(token, clash)
	local ____token_0 = token
	local scope = ____token_0.scope
	local word = ____token_0.word
	return clash and ({
		kind = clash.isRepeat and "repeated_key" or "clashing_key",
		scope = scope,
		word = word,
		token = token,
		key = clash.key
	})
end
function ____exports.storePair(tables, namespace, token, value)
	local ____token_1 = token
	local scope = ____token_1.scope
	local word = ____token_1.word
	local parameter = ____token_1.parameter
	local ____tableAt_result_2 = tableAt(tables, namespace, parameter.destination)
	local typed = ____tableAt_result_2.typed
	local leaves = ____tableAt_result_2.leaves
	namespace[parameter.destination] = typed
	local key = string.sub(token.name, 1, -2)
	local path = splitAt(key, ".")
	if #path > MAX_DEPTH then
		return {
			kind = "invalid_key",
			scope = scope,
			word = word,
			token = token,
			fault = "deep"
		}
	end
	if import("lualib", "_nvim-windows").__TS__ArrayIncludes(path, "") then
		return {
			kind = "invalid_key",
			scope = scope,
			word = word,
			token = token,
			fault = "empty"
		}
	end
	if not isTable(value) then
		if leaves[key] ~= nil then
			return problemOf(token, {key = key, isRepeat = true})
		end
		leaves[key] = true
	end
	local ____temp_3
	if value == nil then
		____temp_3 = nil
	else
		____temp_3 = problemOf(
			token,
			merge(
				typed,
				nested(path, value)
			)
		)
	end
	return ____temp_3
end
local function declaredKeysOf(scopes)
	return import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		scopes,
		function(____, ____bindingPattern0)
			local definition
			definition = ____bindingPattern0.definition
			return import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
				definition.parameters,
				function(____, option)
					local key = import("definition/plain-options", "_command-fail").declaredKeyOf(option)
					return key == nil and ({}) or ({{
						option = option,
						path = splitAt(key, ".")
					}})
				end
			)
		end
	)
end
local function withoutLeaves(root, leaves)
	for ____, ____value in ipairs(leaves) do
		local name = ____value.name
		local path = splitAt(
			string.sub(name, 1, -2),
			"."
		)
		local last = table.remove(path) or ""
		local holder = valueAt(root, path)
		if isTable(holder) then
			holder[last] = nil
		end
	end
	return root
end
local function findMisplaced(____bindingPattern0, typed, tokens)
	local path
	local option
	option = ____bindingPattern0.option
	path = ____bindingPattern0.path
	local present = valueAt(typed, path)
	if present == nil or isTable(present) and option.type == "literal" then
		return nil
	end
	local key = table.concat(path, ".")
	local token = import("lualib", "_nvim-windows").__TS__ArrayFind(
		tokens,
		function(____, it) return it.kind == "pair" and ____exports.isOnPath(
			string.sub(it.name, 1, -2),
			key
		) end
	)
	if token == nil then
		return nil
	end
	if isTable(present) then
		return problemOf(token, {key = key, isRepeat = false})
	end
	return {
		kind = "unknown_option",
		scope = token.scope,
		word = token.word,
		name = key .. "=",
		hasRoom = false
	}
end
local function finishTable(pairTable, keys, namespace, tokens)
	local uses = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		tokens,
		function(____, it) return it.kind == "option" end
	)
	local leaves = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		uses,
		function(____, it) return it.form == "leaf" end
	)
	local result = withoutLeaves(
		copyOf(pairTable.typed),
		leaves
	)
	local problem
	for ____, key in ipairs(keys) do
		if problem == nil then
			problem = findMisplaced(key, result, tokens)
		end
	end
	local defaults = {}
	for ____, ____value in ipairs(keys) do
		local option = ____value.option
		local path = ____value.path
		local value = namespace[option.destination]
		local use = import("lualib", "_nvim-windows").__TS__ArrayFind(
			uses,
			function(____, it) return it.parameter == option end
		)
		if value ~= nil and use == nil then
			import("lualib", "_nvim-windows").__TS__ArrayUnshift(
				defaults,
				nested(path, value)
			)
		end
		if value ~= nil and use ~= nil then
			local inner = import("lualib", "_nvim-windows").__TS__ArrayFilter(
				leaves,
				function(____, it) return startsWith(
					it.name,
					table.concat(path, ".") .. "."
				) end
			)
			local clash = merge(
				result,
				withoutLeaves(
					nested(
						path,
						copyOf(value)
					),
					inner
				)
			)
			if problem == nil then
				problem = problemOf(use, clash)
			end
		end
	end
	if isTable(pairTable.defaults) then
		defaults[#defaults + 1] = pairTable.defaults
	end
	for ____, more in ipairs(defaults) do
		fillGaps(result, more)
	end
	return result, problem
end
function ____exports.finishPairs(tables, namespace, ____bindingPattern0, tokens)
	local scopes
	scopes = ____bindingPattern0.scopes
	local done = {}
	local problem
	for depth, scope in ipairs(scopes) do
		local ____temp_6
		if depth == 1 then
			____temp_6 = import("reader/pairs", "_command-preview").pairsIn(scope)
		else
			____temp_6 = scope.definition.pairs
		end
		local destination = ____temp_6 and ____temp_6.destination
		if destination ~= nil and not (done[destination] ~= nil) then
			done[destination] = true
			local keys = declaredKeysOf(import("lualib", "_nvim-windows").__TS__ArraySlice(scopes, depth - 1))
			local result, found = finishTable(
				tableAt(tables, namespace, destination),
				keys,
				namespace,
				tokens
			)
			namespace[destination] = result
			if problem == nil then
				problem = found
			end
		end
	end
	return problem
end
return ____exports
end

return modules
