-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/suggestions.ts
modules["completion/suggestions"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local function waitFor(offers, pending, isRemembered)
	local clock = host.clock()
	if offers.deadline == nil then
		offers.deadline = clock.now() + import("definition/slow-lists", "_definition-slow-lists").PATIENCE_MS
	end
	local stop = import("definition/slow-lists", "_definition-slow-lists").listen(
		pending,
		function() return nil end
	)
	local outcome = clock.wait(
		offers.deadline - clock.now(),
		function() return pending.list ~= nil end
	)
	if outcome == "late" then
		import("definition/slow-lists", "_definition-slow-lists").noteLateness(pending)
	end
	if outcome ~= "late" or not isRemembered then
		stop()
	end
end
function ____exports.suggestionsFrom(offers, lister, parameter, known, typed)
	local ____importLater_result_askForChoices_result_0 = import("reader/listing", "_reader-listing").askForChoices(
		lister,
		parameter,
		"auto_completing",
		known,
		typed
	)
	local list = ____importLater_result_askForChoices_result_0.list
	if list == nil then
		list = {}
	end
	local pending = ____importLater_result_askForChoices_result_0.pending
	if pending == nil then
		return list
	end
	if pending.list == nil then
		local ____offers_request_1 = offers.request
		local unanswered = ____offers_request_1.unanswered
		if unanswered == nil then
			local ____waitFor_6 = waitFor
			local ____offers_4 = offers
			local ____pending_5 = pending
			local ____opt_2 = known.scope.occasion
			____waitFor_6(____offers_4, ____pending_5, (____opt_2 and ____opt_2.memory) ~= nil)
		else
			unanswered[#unanswered + 1] = pending
		end
	end
	return pending.list or ({})
end
return ____exports
end

-- src/cmdparse/nvim/cmdline/open-line.ts
modules["nvim/cmdline/open-line"] = function(import)
local ____exports = {}
local current
function ____exports.forgetLine()
	local line = current
	if line == nil then
		return
	end
	current = nil
	vim.api.nvim_del_augroup_by_id(line.group)
	for ____, memory in pairs(line.memories) do
		for ____, ____temp_0 in pairs(memory) do
			local pending
			pending = ____temp_0.pending
			if pending ~= nil then
				import("definition/slow-lists", "_definition-slow-lists").abandon(pending)
			end
		end
	end
end
function ____exports.openLine()
	if vim.fn.getcmdtype() ~= ":" then
		return nil
	end
	if current == nil then
		local group = vim.api.nvim_create_augroup(
			import("nvim/live", "_words-spell").ownName("line"),
			{clear = true}
		)
		vim.api.nvim_create_autocmd({"CmdlineEnter", "CmdlineLeave", "CmdwinEnter"}, {group = group, pattern = ":", callback = ____exports.forgetLine})
		current = {group = group, memories = {}}
	end
	return current
end
function ____exports.withMemory(command, otherwise)
	local ____command_1 = command
	local name = ____command_1.name
	local bang = ____command_1.bang
	local range = ____command_1.range
	local ____opt_2 = ____exports.openLine()
	local memories = ____opt_2 and ____opt_2.memories
	local key = (((tostring(range) .. " ") .. name) .. " ") .. tostring(bang)
	local ____temp_4
	if memories == nil then
		____temp_4 = otherwise
	else
		____temp_4 = memories[key] or ({})
	end
	local memory = ____temp_4
	if memory ~= nil then
		if memories ~= nil then
			memories[key] = memory
		end
	end
	return {name = name, bang = bang, range = range, memory = memory}
end
return ____exports
end

return modules
