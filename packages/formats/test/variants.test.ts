import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readText } from "../src/index.ts";
import { SAMPLES, readContent, writeTempFile } from "./helpers.ts";

const encodeUtf16 = (text: string) => Buffer.from(text, "utf16le");

const SAVED_AS: Record<string, (text: string) => string | Buffer> = {
  "UTF-8 with a byte-order mark": (text) => `\uFEFF${text}`,
  "UTF-16": (text) => encodeUtf16(`\uFEFF${text}`),
  "big-endian UTF-16": (text) => encodeUtf16(`\uFEFF${text}`).swap16(),
  gzip: gzipSync,
  "gzip of UTF-16 with CRLF": (text) =>
    gzipSync(encodeUtf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`)),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no last line end": (text) => text.trimEnd(),
  "blank lines and padding": (text) => `\n${text.replaceAll("\n", "  \n\n ")}`,
  tabs: (text) => text.replaceAll(" ", "\t"),
  "upper case": (text) =>
    /^[{<]/.test(text)
      ? text
      : text.replace(/[a-z]{2,}|^[a-z] /gm, (word) =>
          text.length > 9 ? word.toUpperCase() : word,
        ),
};

const TYPED_AS: Record<string, (text: string) => string> = {
  semicolons: (text) => text.replace(/(?<!#.*)[ ,\t]/g, ";"),
  commas: (text) => text.replace(/(?<!#.*)[ \t]/g, ","),
  "1.0": (text) => text.replace(/(?<![\w.]|#.*)\d+(?![\w.])/g, "$&.0"),
  "lower case": (text) => text.toLowerCase(),
  comments: (text) => `# Zoë's, of 3 May\n${text.replaceAll("\n", " # 1 2\n% 3 4 1\n")}`,
  "a title": (text) => `The graph of figure 2\n${text}`,
};

describe.each(SAMPLES)("$file", ({ file, text, options }) => {
  test("is the sample graph", async () => {
    const { nodes, ...rest } = await readContent(text, options);
    expect(nodes).toHaveLength(6);
    expect(rest).toEqual(
      file.endsWith("g6")
        ? { edges: "0-4 1-4 2-4 3-5 4-5", terminals: "0 1 2 3", warnings: "" }
        : { edges: "1-5 2-5 3-5 4-6 5-6", terminals: "1 2 3 4", warnings: "" },
    );
  });

  test.each(Object.entries(SAVED_AS))("saved with %s is the same", async (_, transform) => {
    expect(await readContent(transform(text), options)).toEqual(await readContent(text, options));
  });
});

describe.each(SAMPLES.filter(({ file }) => !/ml$|json|g6/.test(file)))(
  "$file",
  ({ text, options }) => {
    test.each(Object.entries(TYPED_AS))("typed with %s is the same", async (_, transform) => {
      const { nodes, edges, terminals } = await readContent(text, options);
      expect(await readContent(transform(text), options)).toMatchObject({
        nodes,
        edges,
        terminals,
      });
    });
  },
);

describe("encodings", () => {
  test.each([
    ["windows-1252", Buffer.from("Zo\xeb,\x80uro\n", "latin1"), "Zoë-€uro"],
    ["iso-8859-2", Buffer.from("Zo\xeb,\xa3\xf3d\xbc\n", "latin1"), "Zoë-Łódź"],
    ["utf-16le", encodeUtf16("Zoe,b\n"), "Zoe-b"],
  ])("%s needs --encoding", async (encoding, bytes, edges) => {
    await expect(readContent(bytes, { terminals: [] })).rejects.toThrow("--encoding");
    expect(await readContent(bytes, { terminals: [], encoding })).toMatchObject({ edges });
  });

  test("--encoding applies to a file of terminals, unless that has a byte-order mark", async () => {
    for (const bytes of [Buffer.from("Zo\xeb\n", "latin1"), Buffer.from("\uFEFFZoë\n")]) {
      const options = { terminals: writeTempFile(bytes), encoding: "latin1" };
      expect((await readContent(Buffer.from("Zo\xeb,b\n", "latin1"), options)).terminals).toBe(
        "Zoë",
      );
    }
  });

  test("an invalid byte is found beyond the first read", async () => {
    const bytes = Buffer.from(`${"1 2\n".repeat(300_000)}# \xff\n`, "latin1");
    await expect(readContent(bytes, { terminals: [] })).rejects.toThrow("not valid UTF-8");
  });

  test("a character that straddles two reads stays whole", async () => {
    const text = "€".repeat(700_000);
    expect((await readText(writeTempFile(text))) === text).toBe(true);
  });
});
