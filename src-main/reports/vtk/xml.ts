// VTK's XML formats: the unstructured grid (.vtu), and ParaView's collection of them in time (.pvd).

type Numbers = Float64Array | Float32Array | Int32Array | Uint8Array;

export interface DataArray {
  name: string;
  values: Numbers;
  components?: number;
}

export interface Grid {
  /** x, y and z of each. */
  points: Float64Array;
  cells: { type: number; points: number[] }[];
}

export interface GridData {
  points: DataArray[];
  cells: DataArray[];
  /** Of the whole grid. */
  fields: DataArray[];
}

/** VTK's own reader finds the end of a tag by its first ">", and XML has no way to write most control characters. */
function attribute(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ').replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** In base64 after its length in bytes, which keeps every digit, and NaN too. */
function dataArray({ name, values, components = 1 }: DataArray): string {
  const type = values instanceof Uint8Array ? 'UInt8' : values.constructor.name.replace('Array', '');
  const length = Buffer.alloc(4);
  length.writeUInt32LE(values.byteLength);
  const bytes = Buffer.concat([length, new Uint8Array(values.buffer, values.byteOffset, values.byteLength)]);
  const shape = `${components > 1 ? `NumberOfComponents="${components}" ` : ''}NumberOfTuples="${values.length / components}"`;
  return `<DataArray type="${type}" Name="${attribute(name)}" ${shape} format="binary">${bytes.toString('base64')}</DataArray>`;
}

const group = (tag: string, arrays: DataArray[], attributes = ''): string[] =>
  arrays.length > 0 ? [`<${tag}${attributes}>`, ...arrays.map(dataArray), `</${tag}>`] : [];

function vtkFile(type: string, lines: string[]): string {
  const root = `<VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt32">`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, `<${type}>`, ...lines, `</${type}>`, '</VTKFile>\n'].join(
    '\n',
  );
}

/** Gives a function that writes the grid with some data. The first vector is the one that ParaView warps by. */
export function gridWriter({ points, cells }: Grid): (data: GridData) => string {
  let end = 0;
  const mesh = [
    ...group('Points', [{ name: 'Points', values: points, components: 3 }]),
    ...group('Cells', [
      { name: 'connectivity', values: Int32Array.from(cells.flatMap((cell) => cell.points)) },
      { name: 'offsets', values: Int32Array.from(cells, (cell) => (end += cell.points.length)) },
      { name: 'types', values: Uint8Array.from(cells, ({ type }) => type) },
    ]),
  ];
  return (data) => {
    const vector = data.points.find(({ components }) => components === 3);
    return vtkFile('UnstructuredGrid', [
      ...group('FieldData', data.fields),
      `<Piece NumberOfPoints="${points.length / 3}" NumberOfCells="${cells.length}">`,
      ...mesh,
      ...group('PointData', data.points, vector ? ` Vectors="${attribute(vector.name)}"` : ''),
      ...group('CellData', data.cells),
      '</Piece>',
    ]);
  };
}

export function collection(frames: { time: number; file: string }[]): string {
  return vtkFile(
    'Collection',
    frames.map(({ time, file }) => `<DataSet timestep="${time}" part="0" file="${attribute(file)}"/>`),
  );
}
