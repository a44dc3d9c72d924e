import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
const embedded = (scopeName: string) =>
  JSON.stringify({ scopeName, patterns: [{ match: "#.*", name: "comment.foreign" }] });
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) =>
    textmate.parseRawGrammar(
      scope === "source.lp"
        ? readFileSync("language/asp.tmLanguage.json", "utf8")
        : embedded(scope),
      "grammar.json",
    ),
}).loadGrammar("source.lp");

/** The innermost scope of the character after `$0`. */
function scopeAt(marked: string): string | undefined {
  let stack = textmate.INITIAL;
  for (const line of marked.split("\n")) {
    assert(grammar);
    const { tokens, ruleStack } = grammar.tokenizeLine(line.replace("$0", ""), stack);
    const column = line.indexOf("$0");
    if (column >= 0) return tokens.find(({ endIndex }) => endIndex > column)?.scopes.at(-1);
    stack = ruleStack;
  }
  throw new Error("no marker");
}

const CASES: Record<string, string[]> = {
  "entity.name.function": [
    "$0edge(1,2).",
    "a :- $0note(1).",
    "#show $0p/1.",
    "v(1) v $0v(2).",
    "%* a %* b *% c *% $0p(1).",
    'p("%"). $0q(1).',
    'p("open\n$0q(1).',
    "#script (python)\nx = 1 # note\n#end.\n$0p(1).",
    "#script (lua) x = 1 #end. $0p(1).",
    "#theory t { a { + : 1, unary } }. $0left(1).",
  ],
  "variable.parameter": ["p($0X').", "p($0_Y).", "p(1..$0N)."],
  "variable.other.constant": ["p($0v).", "a :- not $0v.", "$0nothing.", "p(a$0B).", "p(a$01)."],
  "keyword.control.negation": ["a :- not $0not b."],
  "keyword.control.disjunction": ["a(X) $0v b(X).", "a $0v -b."],
  "keyword.control.rule": ["$0:~ a. [1@2]"],
  "keyword.control.directive": ["$0#minimise { 1 }.", "#script (python)\n$0#end."],
  "keyword.other.aggregate": [":- #sum$0+ { 1 } > 0."],
  "keyword.other.theory": ["#theory t { a { + : 1, unary }; &b/0 : a, $0any }."],
  "constant.numeric": ["p(0x$0FF)."],
  "constant.character.escape": ['p("a$0\\"b").'],
  "support.function.theory": ["$0&diff { a - b } <= 1."],
  "comment.block": ["%* a %* b *% $0c *%", "%* 50% done *%\n$0p(1)."],
  "comment.block.documentation": ["%*! p(X)\n$0prose\n*%"],
  "meta.embedded.block.python": ["#script (python)\n$0x = 5 % 2\n#end."],
};

for (const [scope, programs] of Object.entries(CASES)) {
  test(`colours ${scope}`, () => {
    for (const program of programs)
      assert.equal(scopeAt(program)?.replace(/\.lp$/, ""), scope, program);
  });
}
