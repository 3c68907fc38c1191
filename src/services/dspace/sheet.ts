import { accepts, type Input } from './form.js';
import { joinNotes, splitNotes, type Notes } from './notes.js';
import { asStored, textsOf, type PatchOperation, type WireMetadata } from './wire.js';

/** Where one thing goes: the first of `fields` that the form offers and that can hold it, or else the notes. */
export interface Slot {
  label: string;
  fields: string[];
  /** Several values may share one box, a line each. */
  joins?: boolean;
}

export const NOTE_FIELDS = ['dc.description', 'dc.description.abstract'];

export const sameList = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((value, index) => value === b[index]);

/** An item's metadata, read and changed by slot. `inputs` is the form; a reader without a login has none. */
export class Sheet {
  private readonly values = new Map<string, string[]>();
  private readonly notes: Notes = new Map();

  constructor(
    private readonly stored: WireMetadata,
    public inputs: Input[] = [],
  ) {
    for (const field of Object.keys(stored)) this.values.set(field, textsOf(stored, field).map(asStored));
    for (const field of NOTE_FIELDS) {
      const parts = this.field(field).map(splitNotes);
      for (const [label, values] of parts.flatMap(({ notes }) => [...notes])) this.notes.set(label, values);
      this.values.set(field, parts.map(({ text }) => text).filter(Boolean));
    }
  }

  input(field: string): Input | undefined {
    return this.inputs.find((input) => input.field === field);
  }

  field(field: string): string[] {
    return this.values.get(field) ?? [];
  }

  setField(field: string, values: string[]): void {
    this.values.set(field, values);
  }

  get(slot: Slot): string[] {
    // What the form does not offer we cannot change, so it must not count as a difference.
    const fields = slot.fields.filter((field) => this.inputs.length === 0 || this.input(field));
    const held =
      this.notes.get(slot.label) ?? fields.map((one) => this.field(one)).find((list) => list.length > 0);
    return (held ?? []).flatMap((value) => (slot.joins ? value.split('\n') : [value]));
  }

  set(slot: Slot, values: string[]): void {
    const offered = slot.fields.flatMap((field) => this.input(field) ?? []);
    const shaped = (input: Input): string[] =>
      slot.joins && !input.repeatable ? [values.join('\n')] : values;
    const home = offered.find(
      (input) =>
        (input.repeatable || shaped(input).length === 1) &&
        (!input.closed || input.choices) &&
        shaped(input).every((value) => accepts(input, value)),
    );
    if (home || values.length === 0) this.notes.delete(slot.label);
    else this.notes.set(slot.label, values);
    if (!home) return;
    // An earlier field would be read in its place.
    for (const input of offered.slice(0, offered.indexOf(home))) this.setField(input.field, []);
    this.setField(home.field, shaped(home));
  }

  /** Labels of the notes that the form has no description to hold. */
  homeless(): string[] {
    return this.noteField() ? [] : [...this.notes.keys()];
  }

  /** The values of a field as they will be stored, notes included. */
  final(field: string): string[] {
    const values = this.field(field);
    if (field !== this.noteField() || this.notes.size === 0) return values;
    return this.input(field)?.repeatable
      ? [...values, joinNotes('', this.notes)]
      : [joinNotes(values.join('\n\n'), this.notes)];
  }

  /** What turns the stored metadata into this. Each operation sets a whole field, and so is safe to repeat. */
  operations(): PatchOperation[] {
    const inputs = this.inputs.filter((input) => this.input(input.field) === input);
    return inputs.flatMap(({ field, section }): PatchOperation[] => {
      const [before, after] = [this.stored[field] ?? [], this.final(field)];
      if (sameList(textsOf(this.stored, field).map(asStored), after)) return [];
      const path = `/sections/${section}/${field}`;
      if (after.length === 0) return [{ op: 'remove', path }];
      // A value that stays keeps its language and its link to an authority.
      const value = after.map((text) => {
        const { language, authority, confidence } = before.find((old) => asStored(old.value) === text) ?? {};
        return { value: text, language, authority, confidence };
      });
      return [{ op: 'add', path, value }];
    });
  }

  private noteField(): string | undefined {
    return NOTE_FIELDS.find((field) => this.input(field));
  }
}
