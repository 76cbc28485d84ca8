// Loaded only once WebContainer is chosen, and the only file that imports its package as a value.
import { configureAPIKey, WebContainer } from '@webcontainer/api';
import type { Project } from '../../../grader/webcontainer/layout.js';
import { type Progress, WebContainerRunner } from '../../../grader/webcontainer/webcontainer-runner.js';
import { fetchText } from '../../common/fetch-text.js';
import { urls } from '../../site/urls.js';
import { compile } from './built-in-runner.js';

/** Fetches the project from this site. No other host is contacted until the runner is used. */
export async function createContainerRunner(
  onProgress: (progress: Progress) => void,
): Promise<WebContainerRunner> {
  return new WebContainerRunner({
    api: { WebContainer, configureAPIKey },
    project: JSON.parse(await fetchText(urls.containerProject())) as Project,
    compile,
    apiKey: import.meta.env.TOUCHPATH_WEBCONTAINER_KEY,
    onProgress,
  });
}
