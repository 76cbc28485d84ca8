# Gestures
Second song: 第二首歌
Last song: 最后一首歌
'Choose {=title}': 选择 {title}

# Titles
the popup hangs from its button: 菜单紧贴按钮弹出
it shows Play next and Add to, with their icons: 菜单显示 Play next 和 Add to，并带有图标
Play next plays that song: Play next 播放的是这首歌
choosing a playlist adds the song to it: 选择歌单会把歌曲加入其中
with no playlists, Add to is disabled: 没有歌单时，Add to 是禁用的
the row is highlighted until the popup closes: 菜单关闭之前，所在的行保持高亮

# Messages
the popup should hold Play next and Add to: 弹出菜单中应当是 Play next 和 Add to
with no room below, the popup should end at the top of its button: 下方放不下时，菜单的下边缘应当紧贴按钮的上边缘
the popup should start at the bottom of its button: 菜单的上边缘应当紧贴按钮的下边缘
the popup's right edge should be in line with its button's: 菜单的右边缘应当与按钮的右边缘对齐
both items should show their icons: 两个菜单项都应当显示图标
Play next should call playNext on that song, once: 选择 Play next，应当对这首歌调用一次 playNext
Add to should open a submenu of the playlists that there are now: 选择 Add to，应当打开子菜单，列出当前的歌单
opening the submenu should do nothing to the song: 打开子菜单不应对歌曲做任何操作
'choosing the playlist called "{=name}" should add the song to it, once': 选择名为“{name}”的歌单，应当把歌曲加入其中，且只加一次
with no playlists, Add to should be disabled, so a tap leaves the popup open: 没有歌单时，Add to 应当禁用，轻点它之后菜单仍然打开
the row should be highlighted while its popup is open: 弹出菜单打开期间，所在的行应当高亮
a touch outside the popup should clear the highlight: 触摸弹出菜单外面，应当取消高亮
the row should stay highlighted while the submenu is open: 子菜单打开期间，所在的行应当保持高亮
choosing a playlist should clear the highlight: 选择歌单后，应当取消高亮
a touch outside the submenu should clear the highlight: 触摸子菜单外面，应当取消高亮
choosing Play next should clear the highlight: 选择 Play next 后，应当取消高亮
