import { attributeOf, childrenOf, findElement, replaced, rewritten, type XmlElement } from '../../read/xlsx/xml.js';

const TINT = 'FFFFF2CC';

/** For a workbook that has no styles. A spreadsheet expects these two fills first. */
export const PLAIN_STYLES =
  '<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">' +
  '<fonts count="1"><font/></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>' +
  '<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellXfs></styleSheet>';

/** A workbook's styles. New ones go after the old, whose numbers stay. */
export class Styles {
  readonly #xml: string;
  readonly #styles: XmlElement[];
  readonly #fillCount: number;
  readonly #added = new Map<string, number>();

  constructor(xml: string) {
    this.#xml = xml;
    this.#styles = childrenOf(xml, 'cellXfs', 'xf');
    this.#fillCount = childrenOf(xml, 'fills', 'fill').length;
  }

  /** The number of a style's format. 0 is General. */
  formatOf(style: number): number {
    return Number(attributeOf(this.#styles[style], 'numFmtId') ?? 0);
  }

  /** A style like `base`, but in this format and perhaps tinted. */
  derive(base: number, format: number, tinted: boolean): number {
    const model = this.#styles[base] ?? this.#styles[0];
    if (!model || (!tinted && format === this.formatOf(base))) return base;
    const xml = rewritten(model, 'xf', {
      ...(format !== this.formatOf(base) && { numFmtId: format, applyNumberFormat: 1 }),
      ...(tinted && this.#fillCount > 0 && { fillId: this.#fillCount, applyFill: 1 }),
    });
    if (!this.#added.has(xml)) this.#added.set(xml, this.#styles.length + this.#added.size);
    return this.#added.get(xml) as number;
  }

  toXml(): string {
    if (this.#added.size === 0) return this.#xml;
    const tint = (x: string): string =>
      `<${x}fill><${x}patternFill patternType="solid"><${x}fgColor rgb="${TINT}"/></${x}patternFill></${x}fill>`;
    const withTint = extended(this.#xml, 'fills', this.#fillCount + 1, tint);
    return extended(withTint, 'cellXfs', this.#styles.length + this.#added.size, () =>
      [...this.#added.keys()].join(''),
    );
  }
}

function extended(xml: string, name: string, count: number, more: (prefix: string) => string): string {
  const list = findElement(xml, name);
  return list ? replaced(xml, list, rewritten(list, name, { count }, list.inner + more(list.prefix))) : xml;
}
