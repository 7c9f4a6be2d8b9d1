import { expect, test } from "vitest";
import { escapeHtml, formatCount } from "../src/text.ts";

test("escapeHtml escapes markup and the characters that XML forbids", () => {
  expect(escapeHtml('<a b="c">&\0\ud800😀')).toBe("&lt;a b=&quot;c&quot;&gt;&amp;\\u0000\\ud800😀");
});

test("formatCount uses the singular only for 1", () => {
  const texts = [0, 1, 2].map((count) => formatCount(count, "edge"));
  expect(texts).toEqual(["0 edges", "1 edge", "2 edges"]);
});
