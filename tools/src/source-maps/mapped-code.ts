import remapping from '@jridgewell/remapping';
import type MagicString from 'magic-string';

/** A script and the maps of all the steps that have made it, the last one first. */
export class MappedCode {
  constructor(
    public code: string,
    private readonly maps: string[] = []
  ) {}

  replace(code: string, map: string): void {
    this.code = code;
    this.maps.unshift(map);
  }

  apply(edit: MagicString): void {
    this.replace(edit.toString(), edit.generateMap({ hires: 'boundary', source: 'script.js' }).toString());
  }

  get map(): string {
    return remapping(this.maps, () => null).toString();
  }
}
