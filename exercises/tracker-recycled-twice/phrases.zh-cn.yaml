# Gestures
Serve twice: 发球两次
Player 2 serves: 玩家 2 发球

# Titles
reports the velocity of each swipe: 报告每次滑动的速度
reports nothing for a cancelled swipe, and goes on working: 被取消的滑动不报告，之后仍正常工作
measures two fingers on two pads: 分别测量两块板上的两根手指
leaves alone a tracker that it has recycled: 不再使用已经回收的 VelocityTracker
gives its tracker back: 归还 VelocityTracker
gives its tracker back in the middle of a swipe: 滑动途中被移除，也归还 VelocityTracker

# Messages
'{what} should call onServe once': '{what}应当调用一次 onServe'
'{what} should report {#wanted} px/s, not {#found}': '{what}应当报告 {wanted} px/s，实际为 {found}'
'swipe {#turn}': 第 {turn} 次滑动
a first swipe: 每块板上的第一次滑动
the first swipe: 第一次滑动
the second swipe: 第二次滑动
the swipe after a cancelled one: 一次滑动被取消后，下一次滑动
with both pads in use, the first: 两块板同时滑动时，第一块
with both pads in use, the second: 两块板同时滑动时，第二块
a cancelled swipe should not call onServe: 被取消的滑动不应调用 onServe
a tracker that another view has obtained should keep its samples: 已被别的 View 取走的 VelocityTracker，其采样点应当保持不变
when a pad has left its window, every tracker that it obtained should be back in the pool: 发球板离开窗口后，它获取的 VelocityTracker 都应当已回到池中
when a pad is removed in the middle of a swipe, every tracker that it obtained should be back in the pool: 发球板在滑动途中被移除后，它获取的 VelocityTracker 都应当已回到池中
