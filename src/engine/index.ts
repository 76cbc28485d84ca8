// The public face of `touchpath/engine`. What is listed here keeps working in every later release.

export { Activity, type Bundle } from './app/activity.js';
export { Device, type DeviceOptions } from './app/device.js';
export { DecorView, Window, type WindowCallback } from './app/window.js';
export type { AttributeSet } from './content/attribute-set.js';
export { Context } from './content/context.js';
export { Configuration } from './content/configuration.js';
export { Resources } from './content/resources.js';

export { Choreographer, type FrameCallback } from './os/choreographer.js';
export { Handler, type HandlerCallback, Looper, Message } from './os/handler.js';
export { SystemClock } from './os/system-clock.js';
export { type DisplayMetrics, TypedValue } from './util/display-metrics.js';
export {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
} from './util/exceptions.js';
export type { Runnable } from './util/listener.js';
export { Log } from './util/log.js';
export { MathUtils } from './util/numbers.js';

export { Canvas } from './graphics/canvas.js';
export { Color } from './graphics/color.js';
export type { ColorValue, DisplayList, DisplayNode, DrawOp, ThemeColor } from './graphics/display-list.js';
export { Paint } from './graphics/paint.js';
export { Path } from './graphics/path.js';
export { Point, PointF } from './graphics/point.js';
export { Rect, RectF } from './graphics/rect.js';

export { GestureDetector } from './gesture/gesture-detector.js';
export {
  type OnDoubleTapListener,
  type OnGestureListener,
  SimpleOnGestureListener,
} from './gesture/gesture-listeners.js';
export { MotionEvent, type Pointer } from './input/motion-event.js';
export type { Touchscreen } from './input/touchscreen.js';
export { VelocityTracker } from './input/velocity-tracker.js';
export { ViewConfiguration } from './input/view-configuration.js';

export { Gravity } from './view/gravity.js';
export type { OnAttachStateChangeListener } from './view/layers/attachable.js';
export type { OnClickListener, OnLongClickListener } from './view/layers/clickable.js';
export type { OnLayoutChangeListener } from './view/layers/measured.js';
export type { OnScrollChangeListener } from './view/layers/scrolled.js';
export type { OnTouchListener } from './view/layers/touchable.js';
export { LayoutParams, MarginLayoutParams } from './view/layout-params.js';
export { MeasureSpec } from './view/measure-spec.js';
export { TouchDelegate } from './view/touch/touch-delegate.js';
export { View } from './view/view.js';
export { ViewCompat } from './view/view-compat.js';
export type { OnGlobalLayoutListener, ViewTreeObserver } from './view/view-tree-observer.js';
export { ViewGroup, type ViewParent } from './view/view-group.js';

export { Button } from './widget/button.js';
export { FrameLayout } from './widget/frame-layout.js';
export { ImageView } from './widget/image-view.js';
export { LinearLayout } from './widget/linear-layout.js';
export {
  AdapterView,
  type OnItemClickListener,
  type OnItemLongClickListener,
} from './widget/list/adapter-view.js';
export { ArrayAdapter, BaseAdapter } from './widget/list/adapters.js';
export { ListView, type OnListScrollListener } from './widget/list/list-view.js';
export type { OnPageChangeListener } from './widget/pager/page-reporter.js';
export { PagerAdapter } from './widget/pager/pager-adapter.js';
export { ViewPager } from './widget/pager/view-pager.js';
export { ViewPager2 } from './widget/pager2/view-pager2.js';
export type { OnItemTouchListener } from './widget/recycler/item-touch.js';
export { LinearLayoutManager } from './widget/recycler/linear-layout-manager.js';
export type { OnRecyclerScrollListener } from './widget/recycler/recycler-motion.js';
export { type OnFlingListener, RecyclerView } from './widget/recycler/recycler-view.js';
export {
  type OnChildScrollUpCallback,
  type OnRefreshListener,
  SwipeRefreshLayout,
  type SwipeRefreshVersion,
} from './widget/refresh/swipe-refresh-layout.js';
export { HorizontalScrollView } from './widget/scroll-view/horizontal-scroll-view.js';
export { NestedScrollView } from './widget/scroll-view/nested-scroll-view.js';
export { ScrollView } from './widget/scroll-view/scroll-view.js';
export { OverScroller } from './widget/scroller/over-scroller.js';
export { Scroller } from './widget/scroller/scroller.js';
export { TextView } from './widget/text-view.js';
export { Toast } from './widget/toast.js';

export * from './inflate/index.js';
export * from './menu/index.js';

export { Animator, type AnimatorListener, AnimatorListenerAdapter } from './animation/animator.js';
export { AnimatorSet } from './animation/animator-set.js';
export type { Interpolator } from './animation/interpolator.js';
export {
  AccelerateDecelerateInterpolator,
  AccelerateInterpolator,
  AnticipateInterpolator,
  BounceInterpolator,
  DecelerateInterpolator,
  LinearInterpolator,
  OvershootInterpolator,
} from './animation/interpolators.js';
export { ObjectAnimator } from './animation/object-animator.js';
export { Animation, type AnimationListener, TranslateAnimation } from './animation/tween.js';
export { type AnimatorUpdateListener, ValueAnimator } from './animation/value-animator.js';
export type { ViewPropertyAnimator } from './animation/view-property-animator.js';

export type { CallReason, DecisionReason } from './trace/reasons.js';
export type {
  CallRecord,
  DecisionRecord,
  EventSnapshot,
  InputRecord,
  TimerRecord,
  TouchState,
  TraceRecord,
} from './trace/records.js';
export type { Trace, TraceObserver } from './trace/tracer.js';
