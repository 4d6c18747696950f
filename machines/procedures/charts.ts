import { agreementChart } from './agreement/chart.ts';
import { announcementChart } from './announcement/chart.ts';
import { callOnChart } from './call-on/chart.ts';
import { describeChart, type ChartDiagram } from './charting/diagram.ts';
import { clearanceChart } from './clearance/chart.ts';
import { closureChart } from './closure/chart.ts';
import { conversationChart } from './conversation/chart.ts';
import { crossingChart } from './crossing/chart.ts';
import { crossingFaultChart } from './crossing/fault-chart.ts';
import { dispatchChart } from './dispatch/chart.ts';
import { entryChart } from './entry/chart.ts';
import { handoverChart } from './handover/chart.ts';
import { holdChart } from './hold/chart.ts';
import { incidentChart } from './incident/chart.ts';
import { lineUseChart } from './line-use/chart.ts';
import { lostTailChart } from './lost-tail/chart.ts';
import { offerChart } from './offer/chart.ts';
import { pastFoulingChart } from './past-fouling/chart.ts';
import { pastLimitChart } from './past-limit/chart.ts';
import { permitChart } from './permit/chart.ts';
import { pmdChart } from './pmd/chart.ts';
import { preAnnouncementChart } from './pre-announcement/chart.ts';
import { readinessChart } from './readiness/chart.ts';
import { entryChart as registerEntryChart } from './register/chart.ts';
import { routePreparationChart } from './route-preparation/chart.ts';
import { runawayChart } from './runaway/chart.ts';
import { serviceHoursChart } from './service-hours/chart.ts';
import { shuntingMoveChart } from './shunting-move/chart.ts';
import { shuntingChart } from './shunting/chart.ts';
import { stationCrossingChart } from './station-crossing/chart.ts';
import { telephoneWorkingChart } from './telephone-working/chart.ts';
import { warningLabelChart } from './warning-label/chart.ts';
import { writtenOrderChart } from './written-orders/chart.ts';

export const CHARTS = [
  offerChart,
  agreementChart,
  announcementChart,
  clearanceChart,
  preAnnouncementChart,
  holdChart,
  crossingChart,
  crossingFaultChart,
  handoverChart,
  entryChart,
  routePreparationChart,
  readinessChart,
  dispatchChart,
  callOnChart,
  lineUseChart,
  writtenOrderChart,
  telephoneWorkingChart,
  permitChart,
  closureChart,
  warningLabelChart,
  lostTailChart,
  runawayChart,
  incidentChart,
  serviceHoursChart,
  shuntingChart,
  shuntingMoveChart,
  pastLimitChart,
  pastFoulingChart,
  stationCrossingChart,
  pmdChart,
  conversationChart,
  registerEntryChart,
];

/** As data for drawing. */
export const chartDiagrams = (): ChartDiagram[] => CHARTS.map(describeChart);
