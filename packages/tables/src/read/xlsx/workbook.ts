import { InputError } from '@oade/core';
import { strFromU8, unzipSync } from 'fflate';
import { checkLimit } from '../../limits.js';
import { type DateSystem, type FormatKind, formatKind } from './serials.js';
import { attributeOf, childrenOf, elementsOf, findElement, isSet, unescapeXml } from './xml.js';

/** The parts of an xlsx file, and what its sheets share. */
export interface Workbook {
  readonly parts: Record<string, Uint8Array>;
  readonly path: string;
  readonly stylesPath?: string;
  /** A sheet that holds only a chart has no path. */
  readonly sheets: readonly { readonly name: string; readonly path?: string; readonly hidden: boolean }[];
  readonly strings: readonly string[];
  /** For each style. */
  readonly kinds: readonly FormatKind[];
  readonly dateSystem: DateSystem;
  /** Whether its writer asked for every formula to be computed on opening. */
  readonly recalculates: boolean;
}

export function partText(parts: Workbook['parts'], path: string): string {
  if (!Object.hasOwn(parts, path)) throw new Error(`${path} is missing`);
  return strFromU8(parts[path]);
}

/** The format spells a control code as _x000D_. */
export function unescapeText(text: string): string {
  return unescapeXml(text).replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** The text of a string's runs, without the reading aids of Japanese. */
export function textOfRuns(xml: string): string {
  let text = '';
  for (const { inner } of elementsOf(xml.slice(0, findElement(xml, 'rPh')?.start), 't')) text += unescapeText(inner);
  return text;
}

export function relationsPath(path: string): string {
  return path.replace(/[^/]*$/, '_rels/$&.rels');
}

function relationsOf(parts: Workbook['parts'], path: string): { id?: string; type?: string; path: string }[] {
  if (!parts[relationsPath(path)]) return [];
  return Array.from(elementsOf(partText(parts, relationsPath(path)), 'Relationship'), (relation) => {
    const target = decodeURI(new URL(attributeOf(relation, 'Target') ?? '', `file:///${path}`).pathname).slice(1);
    return {
      id: attributeOf(relation, 'Id'),
      type: attributeOf(relation, 'Type')?.split('/').at(-1),
      path: parts[target] ? target : (Object.keys(parts).find((part) => sameName(part, target)) ?? target),
    };
  });
}

function sameName(part: string, path: string): boolean {
  return part.replaceAll('\\', '/').toLowerCase() === path.toLowerCase();
}

function kindsOf(styles: string): FormatKind[] {
  const codes = new Map(
    childrenOf(styles, 'numFmts', 'numFmt').map((format) => [
      Number(attributeOf(format, 'numFmtId')),
      attributeOf(format, 'formatCode'),
    ]),
  );
  return childrenOf(styles, 'cellXfs', 'xf')
    .map((style) => Number(attributeOf(style, 'numFmtId') ?? 0))
    .map((id) => formatKind(id, codes.get(id)));
}

function refusal(parts: Workbook['parts']): string {
  if (parts['xl/workbook.bin']) return 'this is a binary xlsb workbook. Save it as xlsx or CSV';
  if (parts['content.xml']) return 'this is an OpenDocument file. Save it as xlsx or CSV';
  return 'this zip file is not an xlsx workbook. Unzip it, or save the table as xlsx or CSV';
}

export function openWorkbook(bytes: Uint8Array, name: string): Workbook {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter(entry): boolean {
      size += entry.originalSize;
      checkLimit('documentBytes', size, name);
      return true;
    },
  });
  const path = relationsOf(parts, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const xml = parts[path] && path.endsWith('.xml') ? partText(parts, path) : '';
  if (!findElement(xml, 'sheets')) throw new InputError(`${name}: ${refusal(parts)}.`);
  const relations = relationsOf(parts, path);
  const pathOf = (type: string): string | undefined =>
    relations.find((each) => each.type === type && parts[each.path])?.path;
  const [stylesPath, stringsPath] = [pathOf('styles'), pathOf('sharedStrings')];
  return {
    parts,
    path,
    stylesPath,
    sheets: childrenOf(xml, 'sheets', 'sheet').map((sheet) => ({
      name: attributeOf(sheet, 'name') ?? '',
      path: relations.find(({ id, type }) => type === 'worksheet' && id === attributeOf(sheet, '\\w+:id'))?.path,
      hidden: (attributeOf(sheet, 'state') ?? 'visible') !== 'visible',
    })),
    strings: stringsPath
      ? Array.from(elementsOf(partText(parts, stringsPath), 'si'), ({ inner }) => textOfRuns(inner))
      : [],
    kinds: stylesPath ? kindsOf(partText(parts, stylesPath)) : [],
    dateSystem: isSet(findElement(xml, 'workbookPr'), 'date1904') ? 1904 : 1900,
    recalculates: isSet(findElement(xml, 'calcPr'), 'fullCalcOnLoad'),
  };
}
