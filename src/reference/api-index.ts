import { basename } from 'node:path';
import { type ApiEntry, type ApiMember, HIDDEN_CONSTRUCTOR } from '../build/api/model.js';
import type { Pages } from '../ui/site/urls.js';

export interface OwnedMember {
  readonly owner: ApiEntry;
  readonly member: ApiMember;
}

/** A static member's anchor gives way to an instance member of the same name. */
export function anchorOf({ owner, member: { name, isStatic } }: OwnedMember): string {
  const clashes = isStatic && owner.members.some((other) => other.name === name && !other.isStatic);
  return clashes ? `static-${name}` : name;
}

export function membersOf(owner: ApiEntry): OwnedMember[] {
  return owner.members
    .filter(({ signatures }) => signatures[0] !== HIDDEN_CONSTRUCTOR)
    .map((member) => ({ owner, member }));
}

/** Looks up names and inheritance in the API. */
export class ApiIndex {
  readonly #entries: ReadonlyMap<string, ApiEntry>;
  readonly #pages: Pages;

  constructor(api: readonly ApiEntry[], pages: Pages) {
    this.#entries = new Map(api.map((entry) => [entry.slug, entry]));
    this.#pages = pages;
  }

  hrefOf(owned: OwnedMember): string {
    return `${this.#pages.reference(owned.owner.slug)}#${anchorOf(owned)}`;
  }

  /** The nearest comes first. */
  ancestorsOf(entry: ApiEntry): ApiEntry[] {
    const parent = this.#find(entry.base ?? '', entry);
    return parent ? [parent, ...this.ancestorsOf(parent)] : [];
  }

  subclassesOf(entry: ApiEntry): ApiEntry[] {
    return [...this.#entries.values()].filter((other) => this.#find(other.base ?? '', other) === entry);
  }

  /** What a member overrides, the nearest first. */
  overriddenBy({ owner, member }: OwnedMember): OwnedMember[] {
    if (member.kind === 'constructor') return [];
    return this.ancestorsOf(owner).flatMap((ancestor) => {
      const found = ancestor.members.find(
        ({ name, isStatic }) => name === member.name && isStatic === member.isStatic,
      );
      return found ? { owner: ancestor, member: found } : [];
    });
  }

  /** The members that an entry has without declaring them, by the ancestor that does. */
  inheritedBy(entry: ApiEntry): Map<ApiEntry, OwnedMember[]> {
    const keyOf = ({ name, isStatic }: ApiMember): string => `${isStatic} ${name}`;
    const seen = new Set(entry.members.map(keyOf));
    const inherited = new Map<ApiEntry, OwnedMember[]>();
    for (const ancestor of this.ancestorsOf(entry)) {
      const members = membersOf(ancestor).filter(({ member }) => !seen.has(keyOf(member)));
      if (members.length > 0) inherited.set(ancestor, members);
      for (const member of ancestor.members) seen.add(keyOf(member));
    }
    return inherited;
  }

  /** The address of `View`, of `View.GONE`, or of a member of the entry whose page this is. */
  resolve(name: string, within: ApiEntry): string | undefined {
    const entry = this.#find(name, within);
    if (entry) return this.#pages.reference(entry.slug);
    const dot = name.lastIndexOf('.');
    const owner = dot < 0 ? within : this.#find(name.slice(0, dot), within);
    const found = (owner ? [owner, ...this.ancestorsOf(owner)] : [])
      .flatMap(membersOf)
      .find(({ member }) => member.name === name.slice(dot + 1));
    return found && this.hrefOf(found);
  }

  /** Where both modules have a name, an entry means that of its own. */
  #find(name: string, { module }: ApiEntry): ApiEntry | undefined {
    return this.#entries.get(`${name}-${basename(module)}`) ?? this.#entries.get(name);
  }
}
