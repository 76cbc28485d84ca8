# Gestures
Long drag up: 向上长距离拖动
Long drag down: 向下长距离拖动
Flick up: 向上快滑
Flick down: 向下快滑
Swipe the filters: 滑动筛选栏

# Titles
a drag: 拖动
up moves the header first: 向上时先移动头部
up carries on into the list: 向上时接着滚动列表
loses nothing when one fast step passes from the header to the list: 快速的一步从头部跨到列表时，不丢失距离
down scrolls the list first, and carries on into the header: 向下时先滚动列表，接着移动头部
can turn round: 可以中途掉头
stops at both ends, even over a short list: 即使列表很短，也能到达两端并停住
a fling: 惯性滑动
up carries on from the header into the list: 向上时从头部延续到列表
down carries on from the list into the header: 向下时从列表延续到头部
a slanted swipe on the filters leaves the header still: 在筛选栏上斜向滑动，头部保持不动
a shaky tap clicks its row: 带抖动的轻点会触发所在行的点击

# Messages
'{message}, at density {#density}': 屏幕密度为 {density} 时，{message}
'{message}, and the list alone should fling': '{message}；而且只有列表时也应当能惯性滑动'
'{what} should keep the header between open and hidden': '{what}，头部应当只在展开与收起之间移动'
'{what} should have the list off its top only while the header is hidden': '{what}，头部没有收起时，列表不应离开顶部'
'{what} should move header and list as far as the finger, within 30 dp': '{what}，头部和列表合计移动的距离应当与手指相同，误差不超过 30 dp'
a long drag up should hide the header: 向上长距离拖动，应当收起头部
a long drag up on a short list should hide the header: 在很短的列表上向上长距离拖动，应当收起头部
a long drag down on a short list should open the header: 在很短的列表上向下长距离拖动，应当展开头部
a flick up should go as far through the header as in the list alone: 向上快滑，途经头部的总距离应当与只有列表时相同
a flick down should go as far into the header as in the list alone: 向下快滑，延续到头部的总距离应当与只有列表时相同
a slanted swipe on the filters should not move the header: 在筛选栏上斜向滑动，不应移动头部
a swipe on the filters should scroll them: 在筛选栏上滑动，应当滚动筛选栏
a tap that shakes within touch slop should click its row: 轻点并在 TouchSlop 以内抖动，应当触发所在行的点击
a short drag up: 向上拖动一小段
a short drag down: 向下拖动一小段
a long drag up: 向上长距离拖动
a long drag down: 向下长距离拖动
a drag up whose last step, of 100 dp, hides the header on the way: 向上拖动，最后一步长 100 dp 且中途收起头部
a drag up, down and up again: 先向上、再向下、又向上拖动
a flick up: 向上快滑
a flick down: 向下快滑
