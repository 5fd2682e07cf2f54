import { Archive } from '../text/archive.js';

const escaped = (text) => text.replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function cellXml(value, address) {
  if (value === null) return '';
  if (typeof value === 'object')
    return `<c r="${value.at ?? address}" t="${value.type}"><v>${value.text}</v></c>`;
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
}

/** An .xlsx file of these sheets, by name. A cell is a text, a number, null, or `{ type, text, at? }`. */
export function workbookOf(sheets) {
  const names = Object.keys(sheets);
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = (write) => names.map(write).join('');
  const rowXml = (row, index) =>
    `<row>${row.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (index + 1))).join('')}</row>`;
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${each((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="s${index}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, index) => `<Relationship Id="s${index}" Type="${type}/worksheet" Target="worksheets/sheet${index + 1}.xml"/>`)}</Relationships>`,
  };
  for (const [index, name] of names.entries())
    files[`xl/worksheets/sheet${index + 1}.xml`] =
      `<worksheet><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`;
  return Archive.pack(Object.entries(files).map(([name, xml]) => [name, Buffer.from(xml)]));
}
