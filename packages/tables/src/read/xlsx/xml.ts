// Just enough XML for a workbook. Positions are kept, so that a part can be edited with the rest left byte for byte.

export interface XmlElement {
  /** Such as `x:`, or empty. */
  readonly prefix: string;
  readonly attributes: string;
  readonly inner: string;
  readonly start: number;
  readonly end: number;
}

const openingTags = new Map<string, RegExp>();

/** The first element of a name, from a position on. Elements of one name must not nest. */
export function findElement(xml: string, name: string, from = 0): XmlElement | undefined {
  const opening =
    openingTags.get(name) ??
    new RegExp(`<([\\w.-]+:|)${name}((?:\\s+[\\w:.-]+\\s*=\\s*(?:"[^"<]*"|'[^'<]*'))*)\\s*(/?)>`, 'g');
  openingTags.set(name, opening);
  opening.lastIndex = from;
  const match = opening.exec(xml);
  if (!match) return undefined;
  const [tag, prefix, attributes, empty] = match;
  const [start, open] = [match.index, match.index + tag.length];
  if (empty) return { prefix, attributes, inner: '', start, end: open };
  const closing = `</${prefix}${name}`;
  let close = xml.indexOf(closing, open);
  while (close >= 0 && /\w/.test(xml[close + closing.length] ?? '')) close = xml.indexOf(closing, close + 1);
  const end = close < 0 ? 0 : xml.indexOf('>', close) + 1;
  if (end === 0) throw new Error(`<${name}> is never closed`);
  return { prefix, attributes, inner: xml.slice(open, close), start, end };
}

export function* elementsOf(xml: string, name: string): Iterable<XmlElement> {
  for (let found = findElement(xml, name); found; found = findElement(xml, name, found.end)) yield found;
}

/** The elements of a name within the first `parent`. */
export function childrenOf(xml: string, parent: string, name: string): XmlElement[] {
  return [...elementsOf(findElement(xml, parent)?.inner ?? '', name)];
}

const ENTITIES: Partial<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

export function unescapeXml(text: string): string {
  if (!/[&<\r]/.test(text)) return text;
  return text
    .replace(/\r\n?/g, '\n')
    .replace(
      /<!\[CDATA\[(.*?)(?:\]\]>|$)|&#(x[\da-f]+|\d+);|&(\w+);/gis,
      (whole, data?: string, code?: string, name?: string) =>
        data ?? (code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? whole)),
    );
}

export function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
}

const attributePatterns = new Map<string, RegExp>();

function patternOf(name: string): RegExp {
  const pattern = attributePatterns.get(name) ?? new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  attributePatterns.set(name, pattern);
  return pattern;
}

/** `name` may be a regular expression. */
export function attributeOf(element: XmlElement | undefined, name: string): string | undefined {
  const match = element && patternOf(name).exec(element.attributes);
  return match ? unescapeXml(match[1] ?? match[2]) : undefined;
}

export function isSet(element: XmlElement | undefined, name: string): boolean {
  return /^(1|true)$/.test(attributeOf(element, name) ?? '');
}

/** An element's text, with some attributes set, or removed by `undefined`. */
export function rewritten(
  element: XmlElement,
  name: string,
  changes: Readonly<Record<string, string | number | undefined>>,
  inner: string = element.inner,
): string {
  let { attributes } = element;
  for (const [key, value] of Object.entries(changes)) {
    attributes = attributes.replace(patternOf(key), '') + (value === undefined ? '' : ` ${key}="${value}"`);
  }
  const tag = element.prefix + name;
  return inner === '' ? `<${tag}${attributes}/>` : `<${tag}${attributes}>${inner}</${tag}>`;
}

export function replaced(xml: string, { start, end }: Pick<XmlElement, 'start' | 'end'>, text: string): string {
  return xml.slice(0, start) + text + xml.slice(end);
}
