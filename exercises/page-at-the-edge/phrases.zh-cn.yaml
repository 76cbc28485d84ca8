# Gestures
Drag shelf right: 向右拖动书架
Drag shelf left: 向左拖动书架
Tap a book: 轻点一本书

# Titles
a shelf with room scrolls: 书架还能滚动时，滚动书架
a shelf keeps a drag in which it reaches its end: 书架中途滚到头，拖动仍归书架
the page turns at the start of a shelf: 书架位于起点时翻页
the page turns at the end of a shelf: 书架位于终点时翻页
the page turns where nothing can scroll: 在没有东西可滚动的地方翻页
the page turns after a wobble: 先抖动一下，之后仍能翻页
a vertical drag scrolls the page: 纵向拖动会滚动页面
a tap clicks its book: 轻点一本书会触发它的点击
a touch on a settling page ends on a page: 触摸正在归位的页面，最终停在完整的一页上

# Messages
'at density {#density}, {message}': 屏幕密度为 {density} 时，{message}
'a {pace} drag {way} on {where} should turn the page': 在{where}上向{way}{pace}拖动，应当翻页
'a {pace} drag {way} on {where} should not move the pager': 在{where}上向{way}{pace}拖动，不应移动 ViewPager
'a {pace} drag {way} on {where} should scroll it': 在{where}上向{way}{pace}拖动，应当滚动书架
a drag right on a shelf at its start should turn the page, after 3 dp to the left: 在位于起点的书架上先向左移动 3 dp 再向右拖动，应当翻页
'a {pace} slanted drag up should not move the pager': 斜向上{pace}拖动，不应移动 ViewPager
'a {pace} slanted drag up should scroll the page': 斜向上{pace}拖动，应当滚动页面
a tap that jitters within touch slop should click its book: 轻点一本书并在 TouchSlop 以内抖动，应当触发它的点击
a tap on a settling page should not leave the pager between pages: 轻点正在归位的页面，不应让 ViewPager 停在两页之间
a shelf at its start: 位于起点的书架
a shelf at its end: 位于终点的书架
a shelf at its end, lower down the page: 页面靠下、位于终点的书架
a shelf with room: 还能滚动的书架
a shelf that runs out on the way: 中途会滚到头的书架
a shelf whose books fit: 一屏就能放下所有书的书架
a heading: 标题
slow: 慢速
brisk: 中速
fast: 快速
left: 左
right: 右
