import { InputError } from '@oade/core';

/** How many of a file's first bytes the signatures need. */
export const SIGNATURE_BYTES = 128;

const withPandas = (call: string): string => `or in Python run pandas.${call}.to_parquet("out.parquet")`;

/** Formats that are not read: how each begins, as Latin-1, and what to do with it. */
const FOREIGN: readonly (readonly [string, string])[] = [
  [
    String.raw`<stata_dta>|[\x66-\x73][\x01\x02]\x01[\0\x01]`,
    `a Stata file. In Stata, run "export delimited using out.csv", ${withPandas('read_stata(FILE)')}`,
  ],
  [
    String.raw`\$FL[23]@\(#\)|\$FL[23].{60}[\x02\x03\0]\0\0`,
    `an SPSS file. In SPSS, use File > Export > CSV Data, ${withPandas('read_spss(FILE)')}`,
  ],
  ['.{40,45}(ASCII|EBCDIC) SPSS PORT FILE', 'an SPSS portable file. In SPSS, use File > Export > CSV Data'],
  [
    String.raw`\0{12}\xc2\xea\x81\x60\xb3\x14\x11\xcf`,
    `a SAS data set. In SAS, run PROC EXPORT with DBMS=CSV, ${withPandas('read_sas(FILE, encoding="infer")')}`,
  ],
  [
    String.raw`HEADER RECORD\*{7}LIB`,
    `a SAS transport file. In SAS, run PROC EXPORT with DBMS=CSV, ${withPandas('read_sas(FILE, format="xport")')}`,
  ],
  [
    String.raw`\xd0\xcf\x11\xe0|\x09[\0\x02\x04\x08][\x04-\x10]\0`,
    'an old xls workbook, or one with a password. Save it as xlsx or CSV without one',
  ],
  [String.raw`\x28\xb5\x2f\xfd`, 'compressed with zstd. Unpack it first'],
  [String.raw`\xfd7zXZ`, 'compressed with xz. Unpack it first'],
  ['BZh91AY', 'compressed with bzip2. Unpack it first'],
  ['%PDF-', 'a PDF document. Save the table as CSV'],
];

/** Throws if a file's first bytes are those of a format that is known but not read. */
export function refuseForeign(head: Uint8Array, name: string): void {
  const start = String.fromCharCode(...head);
  const found = FOREIGN.find(([signature]) => new RegExp(`^(?:${signature})`, 's').test(start));
  if (found) throw new InputError(`${name}: this is ${found[1]}.`);
}

const EXTENSIONS = new Map(
  Object.entries({ dta: 'Stata', sav: 'SPSS', sas7bdat: 'SAS data', xpt: 'SAS transport', xls: 'old xls' }),
);

/** What a file with this extension is and how to convert it, if it is of a format that is known but not read. */
export function foreignByExtension(extension: string): string | undefined {
  const name = EXTENSIONS.get(extension);
  return name && FOREIGN.find(([, description]) => description.includes(name))?.[1];
}
