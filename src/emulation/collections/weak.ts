import { ensureTag, findTag } from '../tags';
import { typeError } from '../../host/errors';
import { defineClass, defineMethods } from '../../install/define';
import { attachSlots, RequireInternalSlot, type Slots } from '../../operations/slots';
import { IsObject, isTrueObject } from '../../operations/testing';
import type { AnyObject, Callable } from '../../types/internal';

/** A weak collection holds no references. Each value is stored in its key's tag, and is collected with the key. */
export interface WeakTable extends Slots {
  id: string;
  /** Keys that cannot be tagged, and so are held strongly: frozen objects, some host objects, and native symbols. */
  untagged?: { key: unknown; values: AnyObject }[];
}

/** ES2023 widens this to symbols. */
export const weakKeys: { canBeHeld: (key: unknown) => boolean } = { canBeHeld: isTrueObject };

let tableCount = 0;

export function attachWeakTable(kind: string, owner: object): void {
  attachSlots<WeakTable>({ kind, owner, id: 'weak' + tableCount++, untagged: undefined });
}

/** Returns the record that holds the key's value under `table.id`, if there is one. */
export function findWeakRecord(table: WeakTable, key: unknown): AnyObject | undefined {
  return findTag(key) || table.untagged?.filter((held) => held.key === key)[0]?.values;
}

export function setWeakValue(table: WeakTable, key: unknown, value: unknown, method: string): void {
  if (!weakKeys.canBeHeld(key)) throw typeError(method, 'the key cannot be held weakly');
  let record = (IsObject(key) && ensureTag(key)) || findWeakRecord(table, key);
  if (!record) (table.untagged ||= []).push({ key, values: (record = {}) });
  record[table.id] = value;
}

/** Builds what WeakMap and WeakSet have in common, and adds `methods`. */
export function defineWeakCollection(constructor: Callable, kind: string, methods: Record<string, Callable>): unknown {
  defineMethods(defineClass(constructor, kind, methods), {
    has(key: unknown) {
      const table = RequireInternalSlot<WeakTable>(this, kind, 'has');
      const record = findWeakRecord(table, key);
      return !!record && table.id in record;
    },
    delete(key: unknown) {
      const table = RequireInternalSlot<WeakTable>(this, kind, 'delete');
      const record = findWeakRecord(table, key);
      if (!record || !(table.id in record)) return false;
      if (table.untagged) table.untagged = table.untagged.filter((held) => held.key !== key);
      return delete record[table.id];
    },
  });
  return constructor;
}
