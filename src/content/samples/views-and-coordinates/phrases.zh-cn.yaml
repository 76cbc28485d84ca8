Tap Next stop: 轻点 Next stop
Tap the parcel: 轻点包裹
Tap Share: 轻点 Share
Tap Save: 轻点 Save
Open the book: 打开图书
Tap Refresh: 轻点 Refresh
