import { APP_VERSION } from '../paths.ts';
import type { Block, Chapter, Report } from './document.ts';
import { linkAnswer, linkAssumptions, linkCharts } from './sections/link.ts';
import { repeating, runSections, warningsOf } from './sections/runs.ts';
import { SATELLITE_ASSUMPTIONS, satelliteAnswer } from './sections/satellite.ts';
import { traffic } from './sections/traffic.ts';
import type { Subject } from './subject.ts';

function chapter(subject: Subject): Chapter {
  const { name, document, link } = subject;
  const warnings = warningsOf(subject);
  const blocks: Block[] = [
    ...(link ? linkAnswer(subject, link) : []),
    ...('satellite' in document ? satelliteAnswer(subject, document) : []),
    ...traffic(subject),
    ...(link ? linkCharts(subject, link) : []),
    ...runSections(subject),
    { type: 'heading', text: 'Assumptions and warnings' },
    ...(warnings.length ? [{ type: 'list' as const, items: warnings }] : []),
    ...(link ? linkAssumptions(link) : [SATELLITE_ASSUMPTIONS]),
    ...repeating(subject),
  ];
  return { title: name, blocks };
}

export function composeReport(title: string, subjects: Subject[], date: Date): Report {
  const day = date.toLocaleDateString('en-GB', { dateStyle: 'long' });
  return { title, imprint: `${day} · Headroom ${APP_VERSION}`, chapters: subjects.map(chapter) };
}
