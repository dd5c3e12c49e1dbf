import { checkGroupNames, readCellTable, sortGroups, type CellTable } from '@epicseg/formats/study';

/** One result per path, in order. */
export async function readCellTables(paths: readonly string[]): Promise<CellTable[]> {
  const tables = new Map<string, CellTable>();
  for (const path of new Set(paths)) {
    tables.set(path, await readCellTable(path));
    checkGroupNames(sortGroups([...tables.values()].flatMap(({ groups }) => groups)), path);
  }
  return paths.map((path) => tables.get(path)!);
}
