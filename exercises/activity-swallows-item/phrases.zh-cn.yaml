# Gestures
Tap Shuffle: 轻点 Shuffle
Open overflow: 打开溢出菜单
'Choose {=title}': 选择 {title}
Tap the up arrow: 轻点向上箭头

# Titles
a fragment's item reaches it: Fragment 能收到自己的菜单项
items that are added later work too: 以后添加的菜单项也能正常工作
the up arrow works: 向上箭头能正常工作
Sign out goes no further: Sign out 不再往后传递
Refresh reaches the Activity and every fragment: Refresh 会到达 Activity 和每个 Fragment

# Messages
SongsFragment should hear of Shuffle, once: SongsFragment 应当收到 Shuffle，且只收到一次
QueueFragment should hear of Clear queue, once: QueueFragment 应当收到 Clear queue，且只收到一次
the Activity should do nothing for a fragment's item: Activity 不应对 Fragment 的菜单项做任何处理
an item that the Activity has never heard of should reach its owner: Activity 不认识的菜单项，应当到达它的所有者
the up arrow should lead to Home: 轻点向上箭头，应当回到 Home
Sign out should say "Signed out": 选择 Sign out，应当显示“Signed out”
no fragment should be asked about Sign out: 选择 Sign out，不应询问任何 Fragment
Refresh should say "Account refreshed": 选择 Refresh，应当显示“Account refreshed”
each fragment should hear of Refresh, once: 每个 Fragment 都应当收到 Refresh，且只收到一次
