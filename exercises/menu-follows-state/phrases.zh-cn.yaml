# Gestures
Type a word: 输入一个词
Copy a word: 复制一个词
Open overflow: 打开溢出菜单
'Choose {=title}': 选择 {title}

# Titles
Save appears and goes as the draft changes: Save 随草稿的变化出现和消失
Paste is enabled only when there is something to paste: 只有存在可粘贴的内容时，Paste 才启用
the Spelling mark follows the draft: Spelling 的选中标记跟随草稿
the menu is right from the start: 菜单一开始就是正确的
the menu is right after a rebuild: 菜单重建之后仍然正确
each item is performed once: 每个菜单项的操作只执行一次
the menu rests when nothing changes: 没有变化时，菜单不重建

# Messages
'{when}, Save should be on the bar': '{when}，Save 应当显示在应用栏上'
'{when}, Save should not be on the bar': '{when}，Save 不应显示在应用栏上'
'{when}, the overflow should hold Paste and Spelling, once each': '{when}，溢出菜单中应当是 Paste 和 Spelling 各一项'
'{when}, Paste should be enabled': '{when}，Paste 应当启用'
'{when}, Paste should be disabled': '{when}，Paste 应当禁用'
'{when}, Spelling should be checked': '{when}，Spelling 应当处于选中状态'
'{when}, Spelling should not be checked': '{when}，Spelling 不应处于选中状态'
choosing Paste and then Save should perform each once: 先后选择 Paste 和 Save，应当各执行一次
the menu should not be rebuilt while nothing changes: 没有任何变化时，菜单不应重建
with no changes: 没有修改时
after typing: 输入文字之后
after the draft has saved itself: 草稿自动保存之后
with nothing to paste: 没有可粘贴的内容时
'once canPaste() has become {=value}': canPaste() 变为 {value} 之后
while spelling is checked: 拼写检查开启时
after choosing it: 选择 Spelling 之后
after it was switched on elsewhere: 在别处开启拼写检查之后
for a draft that starts with changes: 草稿一开始就有修改时
for a draft that starts with spelling off and something to paste: 草稿一开始就关闭了拼写检查、且有内容可粘贴时
after a change: 修改草稿之后
after another part of the app has invalidated the menu: 应用的其他模块让菜单失效之后
after a rebuild: 菜单重建之后
after pasting: 粘贴之后
after saving: 保存之后
