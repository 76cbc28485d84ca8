import type { JSX } from 'preact';
import type { Strings } from '../ui/strings/index.js';
import { anchorOf, type ApiIndex, type OwnedMember } from './api-index.js';
import { Doc } from './Doc.js';
import { Signature } from './Signature.js';

interface Props {
  readonly owned: OwnedMember;
  readonly index: ApiIndex;
  readonly words: Strings['reference'];
}

/** One member. Its signature is its heading, which search shows. An override with no comment borrows one. */
export function Member({ owned, index, words }: Props): JSX.Element {
  const { owner, member } = owned;
  const anchor = anchorOf(owned);
  const overridden = index.overriddenBy(owned);
  const [nearest] = overridden;
  const doc = [owned, ...overridden].find((candidate) => candidate.member.doc)?.member.doc ?? '';
  // The section's heading says `static` already.
  const [first, ...overloads] = member.signatures.map((code) => (
    <Signature
      code={code.replace(/^static (readonly )?/, '')}
      index={index}
      within={owner}
      declares={{ name: member.name, anchor }}
    />
  ));
  return (
    <div class="api-member">
      <h3 id={anchor}>{first}</h3>
      {overloads}
      <Doc text={doc} index={index} within={owner} />
      {nearest && (
        <p class="api-note" data-pagefind-ignore>
          {words.overrides} <a href={index.hrefOf(nearest)}>{`${nearest.owner.name}.${member.name}`}</a>
        </p>
      )}
    </div>
  );
}
