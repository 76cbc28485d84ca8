import { useState } from 'preact/hooks';
import type { PhoneReply, PhoneSetup } from '../../live/protocol.js';
import { fetchText } from '../common/fetch-text.js';
import { translateMessage } from '../common/translate-message.js';
import { urls } from '../site/urls.js';
import { stringsFor } from '../strings/index.js';
import { PhoneSession, type PhoneLink } from './session.js';

async function translateReply(reply: PhoneReply, lang: string): Promise<PhoneReply> {
  if (reply.type !== 'stop') return reply;
  const message = await translateMessage(reply.problem.message, lang);
  return { ...reply, problem: { ...reply.problem, message } };
}

/** A link whose code, like the sandbox's, is fetched only once it is needed. */
export function connectLate(lang: string): PhoneLink {
  const { failure } = stringsFor(lang);
  const link = Promise.all([import('./link.js'), fetchText(urls.worker('phone'))]).then(
    ([{ openLink }, script]) => openLink(script, failure),
  );
  return {
    request: (request) =>
      link.then(
        (open) => open.request(request).then((reply) => translateReply(reply, lang)),
        () => ({
          type: 'stop',
          problem: { status: 'crashed', message: failure.load },
          records: [],
          output: [],
        }),
      ),
    close: () => void link.then((open) => open.close()).catch(() => undefined),
  };
}

const nextFrame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));

/** A session in the browser that lasts as long as the component. */
export function useSession(setup: PhoneSetup, lang: string): PhoneSession {
  const [session] = useState(() => new PhoneSession(setup, { connect: () => connectLate(lang), nextFrame }));
  return session;
}
