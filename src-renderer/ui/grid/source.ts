import type { FieldPath } from '@shared/problems';
import type { Dimension, Units } from '@shared/units';
import type { Component } from 'vue';
import type { Option } from '../options';
import { exactText, readQuantity, shortText, unitOf, type Convention, type QuantityKind } from '../quantity/quantity';

export type CellValue = number | string | undefined;

interface NumberColumn {
  type: 'number';
  dimension: Dimension;
  shownAs?: '%';
  integer?: boolean;
}

interface ChoiceColumn {
  type: 'choice';
  options: Option[];
  /** The value that other ways of writing a choice stand for. */
  interpret?(text: string): string | undefined;
}

export type GridColumn = {
  title: string;
  /** Other names, in lower case, that a pasted header may give it. */
  aliases?: string[];
  /** Whether a cell may be empty. */
  optional?: boolean;
  placeholder?: string;
  /** The least width, in pixels. */
  width?: number;
} & (NumberColumn | { type: 'text'; suggestions?: string[] } | ChoiceColumn);

export interface Cell {
  row: number;
  column: number;
}

export interface CellChange extends Cell {
  value: CellValue;
}

/** A part of the project, seen as a table. */
export interface GridSource {
  label: string;
  /** What a row is called, in lower case. */
  noun: string;
  /** The list that holds the rows. */
  root: FieldPath;
  rowCount: number;
  columns: GridColumn[];
  /** Buttons that go with the table wherever it is shown. They are told the selected `row`. */
  tools?: Component;
  /** A matrix grows to the right too, and its columns are all alike. */
  square?: boolean;
  value(cell: Cell): CellValue;
  /** Undefined for a cell that has no meaning in its row. */
  path(cell: Cell): FieldPath | undefined;
  /** The place in the list of a row's item, and the reverse (−1 for none), where the two may differ. */
  indexOf?(row: number): number;
  rowOf?(index: number): number;
  /** The column as it applies to one row, once `pending` has been written to that row. */
  columnAt?(cell: Cell, pending?: CellChange[]): GridColumn;
  /** Why a value that was read cannot be typed into its cell. */
  refusal?(change: CellChange): string | undefined;
  /** One step of undo, which first grows the table to `rowCount` rows. */
  write(label: string, changes: CellChange[], rowCount: number): void;
  insertRow(at: number): void;
  removeRows(start: number, count: number): void;
}

function kindOf({ dimension, shownAs, integer }: NumberColumn, units: Units): QuantityKind {
  return { dimension, shownAs, integer, units };
}

/** "Storeys, row 2, stiffness". */
export function placeOf({ label, square, columns }: GridSource, { row, column }: Cell): string {
  return `${label}, row ${row + 1}, ${square ? `column ${column + 1}` : columns[column].title.toLowerCase()}`;
}

export function columnUnit(column: GridColumn, units: Units): string {
  return column.type === 'number' ? unitOf(kindOf(column, units)) : '';
}

export function cellText(value: CellValue, column: GridColumn, units: Units, digits: 'short' | 'exact'): string {
  if (column.type === 'number') {
    return (digits === 'short' ? shortText : exactText)(value as number | undefined, kindOf(column, units));
  }
  const option = column.type === 'choice' ? column.options.find((option) => option.value === value) : undefined;
  return option?.label ?? String(value ?? '');
}

export async function readCell(
  entered: string,
  column: GridColumn,
  units: Units,
  convention?: Convention,
): Promise<{ value: CellValue; note?: string } | { problem: string }> {
  const text = entered.trim();
  if (text === '' && column.optional) return { value: undefined };
  if (text === '')
    return { problem: `${column.title} cannot be empty. Type a value, or press Esc to keep the old one.` };
  if (column.type === 'number') return readQuantity(text, kindOf(column, units), convention);
  if (column.type === 'text') return { value: text };
  const chosen = column.options.find(
    ({ value, label }) =>
      value === column.interpret?.(text) || [value, label].some((name) => name.toLowerCase() === text.toLowerCase()),
  );
  const choices = column.options.map(({ label }) => label).join(', ');
  return chosen ? { value: chosen.value } : { problem: `"${text}" is not a choice here. Use one of: ${choices}.` };
}

/** The places in the list of the rows from `first` to `last`, as far as there are any. */
export function selectedIndices({ rowCount, indexOf }: GridSource, first: number, last: number): number[] {
  const length = Math.max(0, Math.min(last + 1, rowCount) - first);
  return Array.from({ length }, (_, k) => indexOf?.(first + k) ?? first + k);
}
