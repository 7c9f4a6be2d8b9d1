const MAX_LISTED_ITEMS = 10;

/** Counts items, and retains the first `MAX_LISTED_ITEMS` for display. */
export class TruncatedList {
  count = 0;
  private readonly items: string[] = [];
  private readonly title: string;

  constructor(title: string) {
    this.title = title;
  }

  add(item: string): void {
    if (this.count++ < MAX_LISTED_ITEMS) this.items.push(item.split("\n", 1)[0]);
  }

  /**
   * Returns the title with the count, and a line for each retained item. An empty list has no
   * lines.
   */
  formatLines(formatItem = (item: string): string => `  ${item}`): string[] {
    if (this.count === 0) return [];
    const overflowLines =
      this.count > MAX_LISTED_ITEMS ? [`and ${this.count - MAX_LISTED_ITEMS} more`] : [];
    return [`${this.title}: ${this.count}`, ...[...this.items, ...overflowLines].map(formatItem)];
  }
}
