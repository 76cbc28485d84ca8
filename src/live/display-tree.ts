import type { DisplayList, DisplayNode } from '../engine/graphics/display-list.js';

/** Every view on a screen, parents before their children. */
export function viewsOn({ windows }: DisplayList): DisplayNode[] {
  const views: DisplayNode[] = [];
  const visit = (node: DisplayNode): void => {
    views.push(node);
    node.children.forEach(visit);
  };
  windows.forEach(visit);
  return views;
}

export function childrenInSight(parent: DisplayNode): DisplayNode[] {
  return parent.children.filter((child) => {
    if (child.matrix) return true;
    const left = child.left - parent.scrollX;
    const top = child.top - parent.scrollY;
    return left < parent.width && top < parent.height && left + child.width > 0 && top + child.height > 0;
  });
}

/** The display less the views that lie outside their parents, as a pager's other pages do. */
export function inSight(display: DisplayList): DisplayList {
  const trim = (node: DisplayNode): DisplayNode =>
    node.children.length === 0 ? node : { ...node, children: childrenInSight(node).map(trim) };
  return { ...display, windows: display.windows.map(trim) };
}

export function textsOf(node: DisplayNode): string[] {
  return [...node.content, ...node.foreground].flatMap((op) => (op.op === 'text' ? [op.text] : []));
}
