import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** The styles of every workbook made here, by their format. */
export const STYLE = { date: 1, time: 2, duration: 3, percent: 4 };
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/><numFmt numFmtId="165" formatCode="0% &quot;days&quot;"/></numFmts>
<fills count="2"><fill/><fill/></fills>
<cellXfs count="5"><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/><xf numFmtId="164"/><xf numFmtId="165"><alignment/></xf></cellXfs></styleSheet>`;

/** A cell is text, a number, null for none, `[number, style]`, or `{ f, v }` for a formula and its result. */
function cellXml(cell, reference) {
  if (cell === null) return '';
  if (typeof cell === 'string') return `<c r="${reference}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (cell.f) return `<c r="${reference}"><f>${cell.f}</f><v>${cell.v ?? ''}</v></c>`;
  const [value, style = 0] = [cell].flat();
  return `<c r="${reference}" s="${style}"><v>${value}</v></c>`;
}

/** A workbook with a chart, then the rows as the sheet Data, then a sheet of notes. */
export function workbook(rows, { merges = [], before = '', after = '', change = (xml) => xml, styles = true } = {}) {
  const data = rows.map(
    (row, i) => `<row r="${i + 1}">${row.map((cell, j) => cellXml(cell, 'ABCDEFGH'[j] + (i + 1))).join('')}</row>`,
  );
  const merged = `<mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`;
  const targets = { chart: 'chartsheet', data: 'worksheet', notes: 'worksheet', ...(styles && { styles: 'styles' }) };
  const relations = Object.entries(targets).map(
    ([id, type]) => `<Relationship Id="${id}" Type="${RELATION}/${type}" Target="${id}.xml"/>`,
  );
  const parts = {
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': `<workbook>${before}<sheets><sheet name="Chart" r:id="chart"/><sheet name="Data" r:id="data"/><sheet name="Notes" r:id="notes"/></sheets>${after}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}</Relationships>`,
    'xl/chart.xml': '<chartsheet/>',
    'xl/data.xml': change(
      `<worksheet><dimension ref="A1:B9"/><cols><col min="1" max="1" width="30"/></cols><sheetData>${data.join('')}</sheetData>${merged}</worksheet>`,
    ),
    'xl/notes.xml': `<worksheet><sheetData><row>${cellXml('Keep me', 'A1')}</row></sheetData></worksheet>`,
    ...(styles && { 'xl/styles.xml': STYLES }),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

export const partsIn = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
