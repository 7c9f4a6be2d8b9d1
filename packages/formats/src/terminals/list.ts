/** Splits `text` at commas, and at spaces only where that does not break up a name. */
export function splitNames(text: string, isName: (text: string) => boolean): string[] {
  if (isName(text)) return [text];
  const list = text
    .replace(/\s#\s[^"]*$/, "")
    .replace(/^\[(?=[^\]]*\]?$)|\]$(?<=^\[?[^[]*\])/g, "");
  const items = list.match(/(?:"[^"]*"|\([^()]*\)|\[[^[\]]*\]|[^,;\t\n"]|")+/g) ?? [];
  return items.flatMap((item) => {
    if (isName(item.trim())) return [item.trim()];
    const words = item.match(/"(?:[^"]|"")*"|\([^()]*\)(?!\S)|'[^']*'(?!\S)|\S+/g) ?? [];
    const names = words.map((word) => {
      if (/^'.*'$/.test(word) && !isName(word)) return word.slice(1, -1);
      return /^".*"$/.test(word) ? word.slice(1, -1).replaceAll('""', '"') : word;
    });
    return names.length > 1 && !names.some(isName)
      ? [item.trim()]
      : names.filter((name) => name !== "");
  });
}
