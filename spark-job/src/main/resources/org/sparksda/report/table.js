// Tables. A column is {title, value(row), show(value, row), text, style(row), open(row)}, of which
// the first two are needed. `text` marks a column that is searched, `style` gives a cell's class, and
// `open` makes the cell a button.
'use strict';

const ROWS_ON_A_PAGE = 12;
const ROWS_IN_PRINT = 50;

const cellText = (column, row) => (column.show ?? String)(column.value(row), row);
const alignment = (column) => (column.text ? 'text' : '');
const cellClass = (column, row) => `${alignment(column)} ${column.style?.(row) ?? ''}`;

function cellContents(column, row) {
  const text = cellText(column, row);
  if (!column.open) return text;
  return element('button', { className: 'link', onclick: () => column.open(row) }, text);
}

function tableRow(columns, row, className = '') {
  const cells = columns.map((column) =>
    element('td', { className: cellClass(column, row) }, cellContents(column, row)),
  );
  return element('tr', { className }, ...cells);
}

function tableFrame(headers, body) {
  const head = element('thead', {}, element('tr', {}, ...headers));
  return element('div', { className: 'scroll', tabIndex: 0 }, element('table', {}, head, body));
}

function plainTable(id, columns, rows) {
  const headers = columns.map((one) => element('th', { className: alignment(one) }, one.title));
  const body = element('tbody', {}, ...rows.map((row) => tableRow(columns, row)));
  byId(id).replaceChildren(tableFrame(headers, body));
}

/** A table that is searched by its text columns, sorted by any column, and shown by pages. */
class SearchTable {
  static collator = new Intl.Collator('en', { numeric: true });

  /** Rows that are `hidden` appear only when a search finds them, unless all of them are. */
  constructor(
    id,
    columns,
    rows,
    { placeholder, faint = () => false, hidden = faint, nothing = 'No row matches.' },
  ) {
    Object.assign(this, { columns, rows, faint, hidden, nothing });
    this.page = 0;
    this.pageSize = ROWS_ON_A_PAGE;
    this.order = null;
    this.search = element('input', { type: 'search', placeholder, ariaLabel: placeholder });
    this.search.addEventListener('input', () => this.turnTo(0));
    this.headers = columns.map((column) => this.header(column));
    this.body = element('tbody', {});
    this.status = element('span', { role: 'status' });
    this.previous = element('button', { onclick: () => this.turnTo(this.page - 1) }, 'Previous');
    this.next = element('button', { onclick: () => this.turnTo(this.page + 1) }, 'Next');
    byId(id).replaceChildren(
      element('div', { className: 'controls' }, this.search),
      tableFrame(this.headers, this.body),
      element('div', { className: 'pager' }, this.status, this.previous, this.next),
    );
    window.addEventListener('beforeprint', () => this.resize(ROWS_IN_PRINT));
    window.addEventListener('afterprint', () => this.resize(ROWS_ON_A_PAGE));
    this.turnTo(0);
  }

  header(column) {
    const button = element('button', { onclick: () => this.sortBy(column) }, column.title);
    return element('th', { className: alignment(column) }, button);
  }

  sortBy(column) {
    const sign = this.order?.column === column ? -this.order.sign : 1;
    this.order = { column, sign };
    this.headers.forEach((header) => header.removeAttribute('aria-sort'));
    const direction = sign > 0 ? 'ascending' : 'descending';
    this.headers[this.columns.indexOf(column)].setAttribute('aria-sort', direction);
    this.turnTo(0);
  }

  resize(pageSize) {
    this.pageSize = pageSize;
    this.turnTo(0);
  }

  matching() {
    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    if (words.length === 0) {
      const plain = this.rows.filter((row) => !this.hidden(row));
      return plain.length > 0 ? plain : [...this.rows];
    }
    const searched = this.columns.filter((column) => column.text);
    return this.rows.filter((row) => {
      const text = searched
        .map((column) => cellText(column, row))
        .join('\n')
        .toLowerCase();
      return words.every((word) => text.includes(word));
    });
  }

  /** What is missing comes last, in either direction. */
  compare(first, second) {
    const { column, sign } = this.order;
    const [a, b] = [column.value(first), column.value(second)];
    if (a == null || b == null) return (a == null) - (b == null);
    if (typeof a !== 'string') return sign * (a - b);
    return sign * (a - b || SearchTable.collator.compare(a, b)); // text may spell a number
  }

  /** The rows of all the pages. */
  sorted() {
    const rows = this.matching();
    return this.order ? rows.sort((a, b) => this.compare(a, b)) : rows;
  }

  turnTo(page) {
    const rows = this.sorted();
    const from = page * this.pageSize;
    const shown = rows.slice(from, from + this.pageSize);
    const to = from + shown.length;
    this.page = page;
    this.body.replaceChildren(
      ...shown.map((row) => tableRow(this.columns, row, this.faint(row) ? 'faint' : '')),
    );
    this.status.textContent =
      rows.length === 0
        ? this.nothing
        : `Rows ${format.count(from + 1)} to ${format.count(to)} of ${format.count(rows.length)}`;
    this.previous.disabled = from === 0;
    this.next.disabled = to === rows.length;
  }
}
