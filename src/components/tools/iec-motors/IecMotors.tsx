import { useMemo, type ReactNode } from 'react';
import type { Check } from '../../../lib/engineering/check.ts';
import {
  motorDrive,
  adviseMotorCoupling,
  type Motor,
  type MotorDuty,
} from '../../../lib/tools/iec-motors/calculate.ts';
import {
  EXAMPLE,
  formSpec,
  spiderLabel,
  type MotorPageData,
} from '../../../lib/tools/iec-motors/form.ts';
import type { CouplingCandidate } from '../../../lib/tools/select/index.ts';
import { Calculator } from '../../ui/Calculator.tsx';
import { KeyFigures } from '../../ui/KeyFigures.tsx';
import { Report, VerdictLine } from '../../ui/Report.tsx';
import { island } from '../../ui/island.tsx';
import { NextSteps } from '../../ui/picked.tsx';
import { useForm } from '../../ui/use-form.ts';
import { useWording } from '../../ui/wording.tsx';
import { MotorTable } from './MotorTable.tsx';

interface ReportProps {
  motor: Motor;
  duty: MotorDuty;
  coupling: CouplingCandidate;
  title: string;
}

function MotorReport({ motor, duty, coupling, title }: ReportProps): ReactNode {
  const { id, spider, verdict } = coupling;
  // This form has no fields for a misalignment or a driven machine.
  const checks = coupling.checks.map((check): Check =>
    check.id === 'misalignment' || check.id === 'vibration'
      ? { ...check, remarks: [{ key: 'iec-motors.elsewhere' }] }
      : check,
  );
  const drive = motorDrive(motor, duty);
  const shaft = { unit: 'mm', metricOnly: true } as const;
  return (
    <div className="offer" data-candidate={id} data-spider={spider} data-verdict={verdict}>
      <KeyFigures
        figures={[
          { label: 'iec-motors.figure.torque', quantity: { value: motor.torque, unit: 'Nm' } },
          {
            label: 'iec-motors.figure.shaft',
            quantity: { ...shaft, value: motor.shaftDiameter },
          },
          {
            label: 'iec-motors.figure.shaftLength',
            quantity: { ...shaft, value: motor.shaftLength },
          },
        ]}
      />
      <h3>{title}</h3>
      <VerdictLine assessment={coupling} />
      <Report assessment={{ ...coupling, checks }} figures={coupling.figures} />
      <NextSteps
        pick={id}
        choices={coupling.choices}
        orderAs={verdict === 'fail' ? undefined : coupling.title}
        tools={[['select', 'iec-motors.openSelector', { ...drive, spider }]]}
      />
    </div>
  );
}

function View({ data }: { data: MotorPageData }): ReactNode {
  const wording = useWording();
  const { t } = wording;
  const form = useForm(useMemo(() => formSpec(data, wording), [data, wording]));
  const { motor: id, speed, ...duty } = form.values;
  const motor = data.motors.find((each) => each.id === id);
  const coupling = motor && adviseMotorCoupling(data.couplings, motor, duty);
  const title = coupling ? `${coupling.title} (${spiderLabel(coupling, data)})` : '';
  const sentences = [
    coupling ? t(`tools.list.${coupling.verdict}`, { size: title }) : t('iec-motors.says.list'),
    duty.peakRatio ? '' : t('iec-motors.says.noPeak'),
  ];
  return (
    <Calculator
      drawing={motor && coupling && { id: coupling.id, choices: coupling.choices }}
      form={form}
      example={EXAMPLE}
      summary={sentences.join(' ').trim()}
    >
      {motor && coupling ? (
        <MotorReport motor={motor} duty={duty} coupling={coupling} title={title} />
      ) : (
        <MotorTable data={data} duty={duty} speed={Number(speed)} />
      )}
    </Calculator>
  );
}

export const IecMotors = island(View);
