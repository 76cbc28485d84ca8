# Gestures
Swipe left: 向左滑动
Swipe right: 向右滑动

# Titles
the pages stand side by side: 页面并排摆放
the pages start at the corner of a row that is not at the corner of its parent: 容器不在父容器的左上角时，页面仍从容器的左上角排起
each page has the size that it asks for: 每一页都得到自己要求的尺寸
the row wraps its pages: 容器恰好包住所有页面
the row obeys its parent: 容器遵守父容器的尺寸限制
a GONE page takes no space: GONE 的页面不占空间
an INVISIBLE page keeps its space: INVISIBLE 的页面仍占空间
the row follows as pages come and go: 增删页面后，容器随之更新
swiping the tour reaches its last page: 新手引导能滑到最后一页

# Messages
pages 70, 120 and 45 px wide should each begin where the last ends: 宽 70、120 和 45 px 的三页，每一页都应当紧接着上一页
pages as wide as a 200 px row should carry on past its edge: 页面与 200 px 的容器同宽时，应当越过容器的边缘继续排列
the pages should be placed from the row's own left edge: 页面应当从容器自己的左边排起
every page should touch the row's top edge: 每一页都应当紧贴容器的上边
each page should have its own width and height: 每一页都应当保持自己的宽和高
a MATCH_PARENT page should be the size of the row: MATCH_PARENT 的页面应当与容器一样大
the row should be as wide as its pages together, and as high as the tallest: 容器的宽度应当是各页宽度之和，高度应当与最高的一页相同
a row with no pages should have no size: 没有页面时，容器的尺寸应当是 0
the row should have the size that its parent fixes: 父容器固定了尺寸时，容器应当采用这个尺寸
the row should be no wider than its parent allows: 容器的宽度不应超过父容器的限制
the page after a GONE one should close the gap: GONE 的页面之后的那一页，应当补上空位
a GONE page should not count towards the row's size: GONE 的页面不应计入容器的尺寸
an INVISIBLE page should leave a gap: INVISIBLE 的页面应当留出空位
an INVISIBLE page should count towards the row's size: INVISIBLE 的页面应当计入容器的尺寸
the pages should close up after one is removed and one added: 移除一页、再添加一页之后，各页应当重新紧挨着排列
the row should be measured afresh: 容器的尺寸应当重新测量
the last page should end at the screen's right edge: 最后一页的右边应当与屏幕的右边对齐
