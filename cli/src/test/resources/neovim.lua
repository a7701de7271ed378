-- NeovimTest runs this in a folder with main.uc, defs.inc and main.host.
local PATIENCE = 60000

local function await(what, holds)
  assert(vim.wait(PATIENCE, holds, 10), "timed out waiting for " .. what)
end

local function problems()
  return vim.diagnostic.get(0)
end

local function set_line(number, text)
  vim.api.nvim_buf_set_lines(0, number - 1, number, true, { text })
end

local function ask(method, line, column, more)
  vim.api.nvim_win_set_cursor(0, { line, column })
  local parameters = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, response = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, parameters, PATIENCE)))
  return assert(response.result, method .. ": " .. vim.inspect(response))
end

local function edit()
  vim.o.hidden = true
  vim.o.virtualedit = "onemore"
  vim.cmd("edit main.uc")

  -- Neovim counts bytes and the protocol UTF-16 units.
  local wrong = '.assert STEP, "é😀" oops'
  set_line(3, wrong)
  await("a squiggle", function() return #problems() == 1 end)
  assert(problems()[1].col == wrong:find("oops") - 1, vim.inspect(problems()))
  vim.api.nvim_buf_set_text(0, 2, #wrong - #" oops", 2, #wrong, {})
  await("the squiggle to clear", function() return #problems() == 0 end)

  set_line(2, "start:  r1 = ST")
  local offer = ask("completion", 2, 15).items[1]
  assert(offer.label == "STEP", offer.label)
  vim.lsp.util.apply_text_edits({ offer.textEdit }, vim.api.nvim_get_current_buf(), "utf-16")
  assert(ask("hover", 2, 14).contents.value:find("Constant: 4"))
  assert(ask("definition", 2, 14)[1].uri:find("my%%20work/defs.inc$"))

  set_line(4, "goto strat")
  await("the misspelling", function() return #problems() == 1 and problems()[1].lnum == 3 end)
  local here = { line = 3, character = 6 }
  local fix = ask("codeAction", 4, 6, { range = { start = here, ["end"] = here }, context = { diagnostics = {} } })[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, "utf-16")
  await("the fix", function() return #problems() == 0 end)

  vim.lsp.util.apply_workspace_edit(ask("rename", 2, 14, { newName = "STRIDE" }), "utf-16")
  vim.cmd("wall")
  local edits = ask("formatting", 1, 0, { options = { tabSize = 8, insertSpaces = true } })
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), "utf-16")
  vim.cmd("wall")

  vim.cmd("edit main.host")
  assert(ask("definition", 2, 11)[1].range.start.line == 1)
  set_line(2, "run until finish")
  await("the script's squiggle", function() return #problems() == 1 end)
end

local ok, failure = xpcall(edit, debug.traceback)
io.stdout:write(ok and "all done\n" or failure .. "\n")
vim.cmd(ok and "qall!" or "cquit!")
