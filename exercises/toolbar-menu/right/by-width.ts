// Asks how wide the screen is, and seats Search itself.
import { AppCompatActivity, Menu, MenuItem } from 'touchpath/engine';

export default class NotesActivity extends AppCompatActivity {
  override onCreate(): void {
    this.setContentView('@layout/main');
    this.setSupportActionBar(this.findViewById('toolbar'));
  }

  override onCreateOptionsMenu(menu: Menu): boolean {
    const isWide = this.getResources().getConfiguration().screenWidthDp >= 360;
    menu
      .add('Search')
      .setIcon('ic_search')
      .setShowAsAction(isWide ? MenuItem.SHOW_AS_ACTION_ALWAYS : MenuItem.SHOW_AS_ACTION_NEVER);
    menu.add('New note').setIcon('ic_add').setShowAsAction(MenuItem.SHOW_AS_ACTION_ALWAYS);
    const sort = menu.addSubMenu('Sort by');
    sort.add('sort', 'date', 0, 'Date').setChecked(true);
    sort.add('sort', 'title', 0, 'Title');
    sort.setGroupCheckable('sort', true, true);
    menu.add(0, 'settings', 100, 'Settings');
    return true;
  }

  override onOptionsItemSelected(item: MenuItem): boolean {
    if (!item.isCheckable()) return super.onOptionsItemSelected(item);
    item.setChecked(true);
    return true;
  }
}
