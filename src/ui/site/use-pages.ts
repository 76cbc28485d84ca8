import { useContext } from 'preact/hooks';
import { Language } from '../strings/index.js';
import { Pages } from './urls.js';

export function usePages(): Pages {
  return new Pages(useContext(Language));
}
