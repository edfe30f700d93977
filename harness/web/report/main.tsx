import { render } from 'preact';
import type { PageData } from '../../report/html/page-data.ts';
import { loadLocale } from '../locale.ts';
import { Report } from './report.tsx';

const data: PageData = JSON.parse(document.getElementById('data')?.textContent ?? '');
void loadLocale().then(() => render(<Report data={data} />, document.getElementsByTagName('main')[0]));
