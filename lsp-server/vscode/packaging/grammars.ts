// The TextMate grammars. Their words come from words.json, which a Java test holds to the toolchain's tables.
import words from "./words.json";

/** Matches any of `list` as a whole word, in any case and with `_` for `-`. */
function anyOf(list: string[]): string {
  const choices = [...list]
    .sort((one, other) => other.length - one.length)
    .map((word) => {
      const literal = word.replace(/[*+.#]/g, "\\$&").replace(/\b-\b/g, "[-_]");
      return (/^\w/.test(word) ? "\\b" : "") + literal + (/\w$/.test(word) ? "\\b" : "");
    });
  return `(?i:${choices.join("|")})`;
}

function rule(scope: string, match: string): object {
  return { name: `${scope}.i750`, match };
}

function groups(match: string, ...scopes: string[]): object {
  return { match, captures: Object.fromEntries(scopes.map((scope, i) => [i + 1, { name: `${scope}.i750` }])) };
}

const quoted = rule("string.quoted.double", '"[^"]*"?');
const operand = rule("variable.language", anyOf(words.operands));
const operator = rule("keyword.operator", "[-+]\\]|[-+*/%&|^~!<>=]");

export const microcode = {
  scopeName: "source.i750",
  patterns: [
    rule("comment.line.semicolon", ";.*"),
    quoted,
    rule("variable.other", "`[^`]*`"),
    rule("constant.character", "'(?:\\\\.|[^'])'"),
    groups("(?i)(\\.macro)\\s+(\\w+)", "keyword.control.directive", "entity.name.function"),
    rule("keyword.control.directive", anyOf(words.directives)),
    // These two are not reserved, and act only as a line's first word.
    groups("(?i)(?:^|(?<=:))\\s*(call|return)(?=\\s+[\\w@*`])", "keyword.control"),
    groups("^\\s*(@?\\w+)(?=(?:\\[[^;]*\\])?\\s*:)", "entity.name.function"),
    rule("entity.name.function", "@\\w+"),
    operand,
    rule("support.constant", anyOf(words.conditions)),
    rule("keyword.control", anyOf(words.keywords)),
    rule("support.function", "\\b(?i:lo|hi|defined|format)(?=\\s*\\()"),
    rule("constant.numeric", "\\b(?i:0x[0-9a-f_]+|0b[01_]+|[0-9][0-9_]*)\\b"),
    operator,
  ],
};

export const host = {
  scopeName: "source.i750-host",
  patterns: [
    rule("comment.line.number-sign", "(?<!\\S)#.*"),
    groups("(?i)^\\s*(test)\\s+(?!#)(.*?)(?=\\s+#|\\s*$)", "keyword.control", "entity.name.section"),
    groups(`^\\s*(${anyOf(words.commands)})`, "keyword.control"),
    quoted,
    groups("(?i)\\b(bytes)\\s+([0-9a-f]+)\\b", "storage.type", "constant.numeric"),
    rule("string.unquoted", "(?<!\\S)[^\\s=()]+\\.[A-Za-z]\\w*(?!\\S)"),
    rule("storage.type", `(?<!\\S)${anyOf(words.commandWords)}(?!\\S)`),
    operand,
    rule("constant.numeric", "(?i:\\$[0-9a-f]+|\\b(?:0x[0-9a-f_]+|0b[01_]+|[0-9][0-9a-f]*h|[0-9][0-9_]*(?:x[0-9]+)?))\\b"),
    operator,
  ],
};
