import { teamsFitting } from '../../course/match-uploader.ts';
import type { Receipt } from '../../course/receipt.ts';
import type { Student } from '../../course/student.ts';
import type { Language } from '../../programs/build/languages.ts';
import { isArchive, isSource } from '../../programs/file-kinds.ts';
import type { Entry } from '../../programs/listing/entry.ts';
import { stemOf } from '../../programs/paths.ts';
import type { UnusedFile } from '../../programs/uploaded-files.ts';
import { groupBy } from '../../support/group-by.ts';
import { bareReceipt, type Upload } from '../upload.ts';

export const SITE_RECORD = "the course site's record of who sent what";

/** A file or a folder, directly in the folder that is being looked at. */
export interface Item {
  readonly name: string;
  /** From the top of the export. */
  readonly path: string;
  readonly isFolder: boolean;
  /** A folder's files, relative to it, or the file itself. */
  readonly entries: readonly Entry[];
}

/** One upload's files, not yet read. */
export interface ListedUpload extends Omit<Receipt, 'source' | 'origin'>, Pick<Upload, 'question'> {
  /** From the top of the export: its folder, or its likeliest file. */
  readonly path: string;
  readonly entries: readonly Entry[];
  /** Files that belong to it but were not handed in, such as the site's receipt. */
  readonly setAside?: readonly UnusedFile[];
}

export interface Course {
  readonly languages: readonly Language[];
  readonly roster: readonly Student[];
  /** Where uploads are answer files: whether a file is named after an instance. */
  readonly isAnswer?: ((path: string) => boolean) | undefined;
  /** Takes a path from the top of the export. */
  isIgnored(path: string): boolean;
}

export interface Layout {
  /** Such as "a Canvas download". */
  readonly name?: string;
  readonly uploads: readonly ListedUpload[];
  /** What the site did not write, such as a file that staff added. */
  readonly rest: readonly Item[];
  readonly skipped?: readonly UnusedFile[];
  readonly questions?: readonly string[];
}

/** Divides a folder into uploads, if this site wrote it. */
export type Site = (items: readonly Item[], course: Course) => Layout | undefined | Promise<Layout | undefined>;

export function itemsIn(entries: readonly Entry[], above: string): Item[] {
  return [...groupBy(entries, ({ path }) => path.replace(/(?<=\/).*/s, ''))].map(([start, group]) => {
    const isFolder = start.endsWith('/');
    const name = isFolder ? start.slice(0, -1) : start;
    const inside = isFolder ? group.map((entry) => ({ ...entry, path: entry.path.slice(start.length) })) : group;
    return { name, path: above + name, isFolder, entries: inside };
  });
}

export function itemsUnder({ entries, path }: Item): Item[] {
  return itemsIn(entries, `${path}/`);
}

export function labelOf({ name, isFolder }: Item): string {
  return (isFolder ? name : stemOf(name)).trim() || name;
}

/** An upload that is one file or folder, named after its sender. */
export function uploadOfItem(item: Item, label = labelOf(item)): ListedUpload {
  return { ...bareReceipt(label), path: item.path, entries: item.entries };
}

export function isProgramName(name: string, { languages }: Course): boolean {
  return isSource(name, languages) || isArchive(name);
}

/** The rostered teams that this could stand for, as a team's name, an id or a person's name. */
export function teamsCalled(label: string, { roster }: Pick<Course, 'roster'>): string[] {
  return teamsFitting(bareReceipt(label).uploader, roster);
}

/** A file whose name holds both who sent it and the name that they gave it. */
export interface FlatFile {
  readonly item: Item;
  readonly ownName: string;
}

/** Joins one upload's flat files under the names that their sender gave them. */
export function joinFlatFiles(files: readonly FlatFile[], course: Course): Pick<ListedUpload, 'path' | 'entries'> {
  const { item } = files.find(({ ownName }) => isProgramName(ownName, course)) ?? files[0];
  // A name such as ".." must not become a path.
  const safe = ({ item, ownName }: FlatFile): string => (/^\.+$/.test(ownName) ? item.name : ownName);
  return { path: item.path, entries: files.map((file) => ({ ...file.item.entries[0], path: safe(file) })) };
}
