import {
  type Context,
  type Device,
  Gravity,
  HorizontalScrollView,
  LayoutParams,
  LinearLayout,
  ScrollView,
  type ViewGroup,
  ViewPager,
} from 'touchpath/engine';
import { type Point, pointIn, type Scene, tap } from 'touchpath/testing';
import { column, FixedPages, label, named, numbered, showScreen } from '../../src/content/kit/index.js';
import { dragging } from '../../src/content/kit/paging.js';
import { withCards } from '../../src/content/kit/sliding.js';

type PagerClass = new (context: Context) => ViewPager;

export interface ShopScreen {
  readonly pager: ViewPager;
  /** Each that the pager has loaded holds a column of headings and shelves. */
  readonly pages: readonly ScrollView[];
  readonly clicks: readonly string[];
}

const GENRES = ['Crime', 'Fantasy', 'History', 'Poetry', 'Travel'];
const SHELVES = { popular: 4, signed: 2, classics: 8, bargains: 8, gifts: 8 };
const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;

function createShelves(context: Context, genre: string, onClick: (book: string) => void): LinearLayout {
  const content = column(context, 'shelves');
  for (const [id, count] of Object.entries(SHELVES)) {
    const heading = named(label(context, `${genre}: ${id}`, 17), 'heading');
    heading.setGravity(Gravity.BOTTOM);
    heading.setPadding(context.dp(12), 0, 0, 0);
    const titles = numbered('Book', count);
    const books = withCards(named(new LinearLayout(context), 'books'), titles, 132);
    titles.forEach((title, index) => books.getChildAt(index)?.setOnClickListener(() => onClick(title)));
    const shelf = named(new HorizontalScrollView(context), id);
    shelf.addView(books, WRAP_CONTENT, MATCH_PARENT);
    content.addView(heading, MATCH_PARENT, context.dp(36));
    content.addView(shelf, MATCH_PARENT, context.dp(124));
  }
  return content;
}

/** Stocks a page when the pager first asks for it. Building views is half of what the suite costs. */
class ShopPages extends FixedPages {
  readonly #onClick: (book: string) => void;

  constructor(pages: readonly ScrollView[], onClick: (book: string) => void) {
    super(pages);
    this.#onClick = onClick;
  }

  override instantiateItem(container: ViewGroup, position: number): ScrollView {
    const page = super.instantiateItem(container, position) as ScrollView;
    if (page.getChildCount() === 0) {
      const shelves = createShelves(page.getContext(), GENRES[position] ?? '', this.#onClick);
      page.addView(shelves, MATCH_PARENT, WRAP_CONTENT);
    }
    return page;
  }
}

function mount(device: Device, Pager: PagerClass): ShopScreen {
  const clicks: string[] = [];
  const pages = GENRES.map((genre) => named(new ScrollView(device.context), genre.toLowerCase()));
  const pager = named(new Pager(device.context), 'pager');
  pager.setAdapter(
    new ShopPages(pages, (book) => {
      clicks.push(book);
      say(`Opened ${book}`);
    }),
  );
  pager.setCurrentItem(2, false);
  const say = showScreen(device, 'Bookshop', pager, 'Tap a book');
  return { pager, pages, clicks };
}

function onTopShelf(device: Device, shareX: number): Point {
  const pager = device.activity?.findViewById('pager');
  return pager ? pointIn(pager, shareX, 0.2) : [0, 0];
}

const scene: Scene<PagerClass, ShopScreen> = {
  answerExtends: ViewPager,
  mount,
  gestures: [
    dragging('Drag shelf right', (device) => onTopShelf(device, 0.12), 0),
    dragging('Drag shelf left', (device) => onTopShelf(device, 0.88), 180),
    { label: 'Tap a book', make: (device) => tap(onTopShelf(device, 0.5)) },
  ],
};

export default scene;
