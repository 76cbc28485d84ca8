# Gestures
Hold the address: 长按邮箱地址
Hold the number: 长按电话号码
Hold the name: 长按名称
'Choose {=title}': 选择 {title}
Switch the network: 切换网络状态

# Titles
each field has its own items: 每一栏各有自己的菜单项
the rest of the card has only Share contact: 卡片的其余部分只有 Share contact
the header names what was held: 菜单标题对应被长按的内容
Copy copies the field that was held: Copy 复制的是被长按的那一栏
offline, only Copy is enabled: 离线时，只有 Copy 是启用的
back online, everything is enabled: 恢复联网后，所有菜单项都启用

# Messages
'{when}, the menu of the {=id} should have {=title}': '{when}，{id} 的菜单中应当有 {title}'
'{when}, {=title} should be enabled in the menu of the {=id}': '{when}，{id} 菜单中的 {title} 应当启用'
'{when}, {=title} should be disabled in the menu of the {=id}': '{when}，{id} 菜单中的 {title} 应当禁用'
holding the phone should show Call, Copy, Share contact: 长按 phone，应当依次显示 Call、Copy 和 Share contact
holding the email should show Write, Copy, Share contact: 长按 email，应当依次显示 Write、Copy 和 Share contact
holding the name should show only Share contact: 长按 name，应当只显示 Share contact
'the header should be the text of the {=id} that was held': 长按 {id}，菜单标题应当是它的文字
'Copy should say "Copied" and the {=id}': 选择 Copy，应当显示“Copied”和 {id} 的文字
offline: 离线时
back online: 恢复联网后
