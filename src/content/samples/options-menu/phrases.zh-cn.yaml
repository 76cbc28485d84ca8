Tap Follow: 轻点 Follow
Tap the bookmark: 轻点书签
Open overflow: 打开溢出菜单
'Choose {=title}': 选择 {title}
