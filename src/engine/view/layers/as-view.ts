import type { View } from '../view.js';
import type { ViewGroup } from '../view-group.js';

// View and ViewGroup are each one class to their users, written as a chain of layers with one concern
// apiece. The layers are not exported, so an instance of one is always an instance of the whole.
//
// A layer with many fields keeps them in one private object. Its methods run on views of every class, so a
// JavaScript engine has to search for each field of a view, while it knows where those of that object are.

export function asView(layer: object): View {
  return layer as View;
}

export function asGroup(layer: object): ViewGroup {
  return layer as ViewGroup;
}
