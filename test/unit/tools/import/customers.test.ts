import { expect, it } from 'vitest';
import { drivesIn } from '../../../support/import.ts';
import { formatted, workbook } from '../../../support/workbook.ts';

/** Model-written after customers' habits. Each row's inputs are worked out from its cells. */
const LISTS: [name: string, file: string | Uint8Array, drives: string[]][] = [
  [
    'a water works’ equipment schedule',
    `Equip. No.,Service,Duty/Standby,Mtr kW,Mtr RPM,Volts/Ph/Hz,Mtr Shaft Ø (mm),Pump Shaft Ø (mm),D.B.S.E. (mm),No. Off
P-201A,Raw water,Duty,45,1475,400/3/50,60,48,140,2`,
    ['d1=60 d2=48 dbse=140 power=45 speed=1475 ×2'],
  ],
  [
    'an American mill’s motor list',
    `Asset #,Nameplate HP,F.L. RPM,Encl.,"Shaft ""U"" (in)",Driven Bore (in.),Amb. °F,Qty Req'd
M-17,25,1770,TEFC,1.875,1.625,104,3`,
    ['d1=47.63 d2=41.27 power=18.64 speed=1770 temp=40 ×3'],
  ],
  [
    'eine Antriebsliste',
    `Anfrage 2026-114;;;;;;;
Lfd. Nr.;Antriebsbez.;Nennleist. [kW];Nenndrehz. [U/min];Wellenende Motor [mm];Wellenende Arbeitsmasch. [mm];Umgebungstemp. max.;Schaltungen/Std.
1;Förderband 3;18,5;1465;48k6;50 m6;45 °C;12`,
    ['d1=48 d2=50 power=18.5 speed=1465 starts=12 temp=45'],
  ],
  [
    'une liste de pompes',
    `Repère;Désignation;P. moteur (kW);Vit. (tr/mn);Ø arbre moteur;Ø arbre récepteur;T° ambiante;Nb démarrages/h;Zone ATEX;Qté
PO-12;Pompe de reprise;5,5;2 900;38;24;40;10;Hors zone;2`,
    ['atex= d1=38 d2=24 power=5.5 speed=2900 starts=10 temp=40 ×2'],
  ],
  [
    'una lista de bombas',
    `Ítem;Equipo;Potencia (CV);R.P.M.;Diám. eje motor;Diám. eje bomba;Temp. de trabajo (ºC);Nº arranques/hora;Uds.;Precio unit.
1;Bomba de lodos;20;1460;42;35;50;6;4;312,50 €`,
    [
      'd1=42 d2=35 machine=centrifugal-pumps-viscous-liquids power=14.71 speed=1460 starts=6 temp=50 ×4',
    ],
  ],
  [
    'un elenco di motori',
    `Sigla;Utenza;Pot. installata kW;N° giri/1';Ø albero lato motore;Ø albero lato macchina;Fattore di serv.;Q.tà
M3;Ventilatore;11;2930;42;40;1,8;2`,
    ['d1=42 d2=40 k=1.8 machine=cooling-tower-fans power=11 speed=2930 ×2'],
  ],
  [
    'groups merged over their columns',
    workbook({
      Schedule: {
        rows: [
          ['Coupling schedule, rev. C'],
          ['Tag', 'Driver', null, null, 'Driven equipment', null, 'Site'],
          [null, 'Rating', 'Speed', 'Shaft', 'Type', 'Shaft', 'Max. ambient'],
          [null, 'kW', 'r/min', 'mm', null, 'mm', '°C'],
          ['K-1', 30, 1470, 55, 'Fan', 50, 55],
          ['K-2', 37, 1475, 60, 'Fan', 55, null],
        ],
        merges: ['A1:G1', 'A2:A4', 'B2:D2', 'E2:F2', 'G5:G6'],
      },
    }),
    ['d1=55 d2=50 power=30 speed=1470 temp=55', 'd1=60 d2=55 power=37 speed=1475 temp=55'],
  ],
  [
    'a servo axis table',
    `Axis\tMotor type\tCont. torque [N·m]\tMax. torque [N·m]\tn max [min⁻¹]\tJ motor [10⁻⁴ kg·m²]\tJ load [kg·cm²]\tMotor shaft [mm]\tScrew journal [mm]
X\tServo\t6.4\t19.1\t4500\t12.9\t31\t22\t15`,
    ['d1=22 d2=15 driver=servo jLoad=0.0031 jMotor=0.00129 peak=19.1 speed=4500 torque=6.4 ?'],
  ],
  [
    'a stepper shop’s table',
    `Part No.,Step Angle,Holding Torque (oz-in),Rated Current (A),Phase Res. (Ω),Shaft Diameter (inch),Weight (kg)
23HS30,1.8,269,2.8,1.13,0.25,1.1`,
    ['d1=6.35 driver=stepper torque=1.9'],
  ],
  [
    'a data sheet with a drive in each column',
    `Parameter,Unit,Pump A,Pump B
Rated power,kW,15,22
Rated speed,rpm,2940,1470
Motor shaft diameter,mm,42,48
Pump shaft diameter,mm,32,42`,
    ['d1=42 d2=32 power=15 speed=2940', 'd1=48 d2=42 power=22 speed=1470'],
  ],
  [
    'conditions above the header',
    `Project:,Kiln line 2
Ambient temperature:,70 °C

Drive,kW,rpm,Motor shaft,Machine shaft
Cooler fan,15,1460,42,45`,
    ['d1=42 d2=45 power=15 speed=1460 temp=70'],
  ],
  [
    'Getriebemotoren',
    `Pos;P1 [kW];n1 [1/min];i;n2 [1/min];M2 [Nm];Abtriebswelle [mm]
10;4;1440;31,5;46;790;50`,
    ['d2=50 power=4 speed=46 torque=790 ?'],
  ],
  [
    'units in number formats, in an old workbook',
    workbook(
      {
        Tabelle1: [
          ['Antrieb', 'Leistung', 'Drehzahl', 'Welle', 'Temperatur'],
          [
            'Rührer',
            formatted(750, '0" W"'),
            formatted(1390, '#,##0" min-1"'),
            formatted(19, '"Ø"0" mm"'),
            formatted(140, '0"°F"'),
          ],
        ],
      },
      'xls',
    ),
    ['d1=19 machine=agitators-semi-liquids power=0.75 speed=1390 temp=60'],
  ],
  [
    'sections with subtotals, in an OpenDocument file',
    workbook(
      {
        Lisezmoi: [['Consultation accouplements'], ['Nom', 'Atelier nord']],
        Moteurs: [
          ['Moteur', 'Puissance utile kW', 'Régime', "Bout d'arbre", 'Nombre'],
          ['Convoyeur 1', 3, 1430, 28, 2],
          ['Convoyeur 2', 4, 1440, 28, 1],
          ['Sous-total ligne A', 10, null, null, 3],
        ],
      },
      'ods',
    ),
    [
      'd1=28 machine=uneven-conveyors power=3 speed=1430 ×2 ?',
      'd1=28 machine=uneven-conveyors power=4 speed=1440 ?',
      'total',
    ],
  ],
  [
    'two languages in each heading',
    `Benennung / Description;Leistung / Power (kW);Drehzahl / Speed (min-1);Bohrung 1 / Bore 1;Bohrung 2 / Bore 2;Passfedernut / Keyway;Stück / Pcs
Hydraulikpumpe;22;1470;48 H7;32 H7;DIN 6885/1;6`,
    ['d1=48 d2=32 keyway=yes machine=pressure-pumps power=22 speed=1470 ×6'],
  ],
  [
    'a database export',
    `equip_id,rated_pwr_kw,nom_speed_rpm,drv_shaft_mm,dvn_shaft_mm,amb_temp_c,starts_per_hr,created_at
10442,7.5,1455,38,35,35,20,2025-03-02`,
    ['d1=38 d2=35 power=7.5 speed=1455 starts=20 temp=35'],
  ],
  [
    'a table pasted from an e-mail',
    `| Item | Motor | Speed | Shafts (motor/driven) | Qty |
|---|---|---|---|---|
| Blower | 11 kW | 2940 rpm | 42/38 | 1 |`,
    ['power=11 speed=2940 ?'],
  ],
  [
    'an Indian enquiry',
    `Sr. No.,Application,Motor Rating (KW),Motor Rating (HP),Speed (RPM),Drive Side Bore,Driven Side Bore,Qty (Nos.),Remarks
1,Jaw Crusher,55,75,980,75,80,2 Nos,Urgent`,
    ['d1=75 d2=80 machine=breakers power=55 speed=980 ×2 ?'],
  ],
  [
    'a business system’s HTML export',
    `<html><body><h1>Richiesta</h1><table><thead><tr><th>Descrizione</th><th>Coppia nom. (daNm)</th><th>Velocit&agrave;</th><th>Foro 1</th><th>Foro 2</th><th>Temp. amb.</th></tr></thead>
<tbody><tr><td>Nastro&nbsp;1</td><td>12,5</td><td>960</td><td>38</td><td>40</td><td rowspan="2">60</td></tr><tr><td>Nastro 2</td><td>20</td><td>960</td><td>42</td><td>45</td></tr></tbody></table></body></html>`,
    ['d1=38 d2=40 speed=960 temp=60 torque=125', 'd1=42 d2=45 speed=960 temp=60 torque=200'],
  ],
  [
    'conditions in remarks and a footnote',
    `Tag No,Absorbed Power kW,Installed Power kW,Speed,Driver Shaft,Driven Shaft,Comments
P-7,24.3,30,2950,55,42,
* All drives in Zone 1 IIB T3,,,,,,`,
    ['atex=yes d1=55 d2=42 power=30 speed=2950 ?', 'noDrive'],
  ],
];

it.each(LISTS)('reads %s', async (_, file, drives) => expect(await drivesIn(file)).toEqual(drives));
