/**
 * These lists are model-written after the way plants keep them. Each row's right reading was worked
 * out from its cells, to four digits. A machine is named only where it makes the duty heavy or asks
 * for review. `ask` marks a row that no acceptance may let pass.
 */
export const PLANT_LISTS: Record<string, [file: string, readings: string[]]> = {
  'a refinery’s motor schedule': [
    `Tag No.,Service,Rated Output (kW),FL Speed (r/min),Voltage (V),FLC (A),LRC (%),Eff. (%),Insul. Class,Temp. Rise (K),Frame,Area Class,Weight (kg)
PM-4101A,Reflux pump,15,2940,400,27.5,720,91.9,F,80,160M,Zone 2 IIA T3,118
PM-4102,Slops pump,7.5,1455,400,14.6,700,90.4,F,80,132M,Safe area,68`,
    ['atex=yes frame=160M power=15 speed=2940', 'atex=no frame=132M power=7.5 speed=1455'],
  ],
  'a US paper mill’s asset export': [
    `Asset,Description,HP,RPM,Frame,Volts,FLA,S.F.,Design,Code,Amb,Encl,Notes
40-1182,Broke chest pump,25,1770,284T,460,30.5,1.15,B,G,40C,TEFC,
40-1190,Chipper,100,1185,444T,460,121,1.15,C,G,40C,TEFC,jams twice a week
40-1204,White water pump,10,1760,215T,460,12.5,1.25,B,H,40C,TEFC,`,
    [
      'frame=284T power=18.64 speed=1770 temp=40',
      'frame=444T machine=barkers power=74.57 speed=1185 temp=40',
      'frame=215T power=7.457 speed=1760 temp=40',
    ],
  ],
  'a US reducer list': [
    `Unit,Motor HP,Input RPM,Ratio,Output RPM,Output Torque (in-lb),LSS Dia (in),Overhung Load (lb)
C-12,5,1750,25:1,70,4300,1.750,1800
C-14,10,1750,15:1,116.7,5150,2.125,2400`,
    ['d2=44.45 power=3.728 speed=70 torque=485.8', 'd2=53.98 power=7.457 speed=116.7 torque=581.9'],
  ],
  'a US pump list without units': [
    `Pump,HP,RPM,Motor Shaft,Pump Shaft,Impeller Dia,GPM,TDH,Pumpage Temp
P-1,20,3550,1.625,1.125,7.25,300,170,180
P-2,40,1775,2.125,1.375,12.5,900,120,70`,
    ['d1=41.27 d2=28.57 power=14.91 speed=3550', 'd1=53.98 d2=34.92 power=29.83 speed=1775'],
  ],
  'a servo data sheet with symbols': [
    `Type,M0 [Nm],Mn [Nm],Mmax [Nm],nN [rpm],I0 [A],kT [Nm/A],J [kgcm²],D [mm],L [mm],m [kg]
SM 80-30,8,6.2,28,3000,5.4,1.48,6.1,19,212,6.9`,
    ['d1=19 driver=servo peak=28 speed=3000 torque=8'],
  ],
  'small DC motors': [
    `Model,Nominal voltage (V),No load speed (rpm),Nominal speed (rpm),Nominal torque (mNm),Stall torque (mNm),Stall current (A),Max. winding temperature (°C),Shaft diameter (mm)
DM 40,24,7580,6940,177,2420,80.2,155,6`,
    ['d1=6 peak=2.42 speed=7580 torque=0.177'],
  ],
  'a quarry’s conveyors': [
    `Item,Equipment,Drive,kW,Motor rpm,Belt speed (m/s),Drum dia (mm),Shaft (mm),Comments
CV01,Primary conveyor,Shaft mounted gearbox,18.5,1470,1.6,500,80,
CR01,Cone crusher,Direct,90,985,,,80,
SP01,Sump pump,Direct,5.5,2900,,,38,runs dry at times`,
    ['ask', 'd1=80 machine=breakers power=90 speed=985', 'd1=38 power=5.5 speed=2900'],
  ],
  'eine Motorenliste mit Katalogdaten': [
    `AKZ;Benennung;PN [kW];nN [1/min];IN [A];cos φ;MN [Nm];MA/MN;MK/MN;IA/IN;J [kgm²];Wärmeklasse;BG
10LAC10;Speisepumpe;11;1465;21,2;0,84;72;2,6;3,4;7,2;0,071;155 (F);160M`,
    ['frame=160M peak=244.8 power=11 speed=1465 torque=72'],
  ],
  'eine Getriebemotorenliste': [
    `Pos.;Typ;Pm [kW];na [1/min];Ma [Nm];i;fB;FRa [N];Welle;Bemerkung
1;R77 DRN100L4;3;58;495;25,2;1,65;9900;40x80;
2;K87 DRN132S4;5,5;41;1280;36,1;2,1;27000;60x120;Reversierbetrieb`,
    ['d1=40 power=3 speed=58 torque=495', 'd1=60 power=5.5 speed=41 torque=1280'],
  ],
  'eine Instandhaltungsliste': [
    `Anlage;Aggregat;Leistung;Drehzahl;Ø Motorwelle;Ø Laufrad;Medientemp.;Umgebung;Betriebsart;Hinweis
Kläranlage;Rücklaufpumpe 2;7,5 kW;1450;38;250;35;-15 bis +40 °C;S1;
Kläranlage;Kolbenpumpe Kalkmilch;4 kW;960;38;;20;-15 bis +40 °C;S1;
Kläranlage;Rechenantrieb (Getriebemotor);1,5 kW;1420;35;;;-15 bis +40 °C;S3 25%;`,
    [
      'd1=38 power=7.5 speed=1450 temp=40',
      'd1=38 machine=piston-pumps power=4 speed=960 temp=40',
      'ask',
    ],
  ],
  Servoachsen: [
    `Achse;Motorart;Stillstandsmoment [Nm];Nennmoment [Nm];Haltemoment Bremse [Nm];Nenndrehzahl [1/min];Flansch [mm];Welle [mm];Spindelsteigung [mm]
X;Servomotor;11;8;13;3000;126;24;10
Z;Servomotor;16;10,5;22;3000;155;32;10`,
    [
      'd1=24 driver=servo loadPeak=13 speed=3000 torque=11',
      'd1=32 driver=servo loadPeak=22 speed=3000 torque=16',
    ],
  ],
  'un bilan moteurs sans vitesse': [
    `Repère;Désignation;Pu (kW);Nb pôles;Fréq. (Hz);Tension;In (A);Id/In;Cd/Cn;HA;Régime;Observations
M101;Pompe de relevage n°1;11;4;50;400;21;7,1;2,4;160;S1;
M102;Ventilateur désenfumage;15;2;50;400;27;7,8;2,6;160;S1;400 °C pendant 2 h`,
    ['peak=175.1 power=11 speed=1440', 'peak=129.3 power=15 speed=2880'],
  ],
  'des motoréducteurs': [
    `Rep.;Machine;P (kW);N moteur (tr/min);Rapport de réduction;Ø arbre lent (mm);Couple de sortie (daN.m);Masse (kg)
T1;Vis d'extraction;2,2;1440;30;40;42;48`,
    ['d2=40 power=2.2 speed=48 torque=420'],
  ],
  'des groupes de pompage': [
    `N°;Libellé;Puissance (ch);Vitesse (tr/min);Bout d'arbre moteur;Bout d'arbre pompe;DN aspiration;T° fluide;Altitude (m);Entraînement
1;Groupe incendie;75;2950;55;42;150;20;450;Moteur électrique
2;Groupe incendie secours;80;2600;50;42;150;20;450;Moteur diesel 4 cyl.`,
    ['d1=55 d2=42 power=55.16 speed=2950', 'd1=50 d2=42 driver=engine power=58.84 speed=2600'],
  ],
  'un listado de motores de una cementera': [
    `TAG;Denominación;Pot. (kW);Vel. (rpm);Tensión (V);Int. (A);F.S.;Alt. (msnm);Clase aisl.;ΔT (°C);Ø eje (mm);Observaciones
311-MO1;Molino de martillos;110;985;400;198;1,15;2400;F;80;80;
312-BA1;Bomba de agua;5,5;1450;400;11;1,15;2400;F;80;38;
313-EL1;Elevador de cangilones con motorreductor;15;1465;400;29;1,15;2400;F;80;70;`,
    ['d1=80 machine=stone-mills power=110 speed=985', 'd1=38 power=5.5 speed=1450', 'ask'],
  ],
  'unos reductores': [
    `Equipo;Potencia motor (CV);rpm entrada;rpm salida;Par salida (kgm);Eje entrada (mm);Eje salida (mm);Factor de servicio
Agitador TK-2;10;1450;72;95;28;60;1,4`,
    ['d2=60 power=7.355 speed=72 torque=931.6'],
  ],
  'unos ejes de una máquina': [
    `Eje;Motor;Par a rotor parado (Nm);Par de pico (Nm);Vel. máx. (rpm);Diámetro eje (mm);Diámetro husillo (mm);Paso (mm)
1;FKM42;6,3;25;4500;19;32;10
2;FKM44;11,6;47;4000;19;40;10
3;FKM62;8,9;35;4000;24;40;10`,
    [
      'd1=19 driver=servo peak=25 speed=4500 torque=6.3',
      'd1=19 driver=servo peak=47 speed=4000 torque=11.6',
      'd1=24 driver=servo peak=35 speed=4000 torque=8.9',
    ],
  ],
  'un elenco utenze': [
    `Item;Descrizione;Pn (kW);Poli;Giri/min;Grandezza;Forma;Avviamento;Cs/Cn;Servizio;T amb min (°C);T amb max (°C);Note
P-01;Pompa di sollevamento liquami;7,5;4;1450;132M;B3;Diretto;2,3;S1;-10;45;
K-02;Compressore a pistoni;22;4;1470;180L;B3;Stella-triangolo;2,5;S1;-10;45;
V-03;Pompa solvente ATEX zona 1;4;2;2890;112M;B5;Inverter;2,8;S1;-10;45;vedi spec. 114`,
    [
      'frame=132M peak=113.6 power=7.5 speed=1450 temp=45',
      'frame=180L machine=piston-compressors peak=357.3 power=22 speed=1470 temp=45',
      'atex=yes frame=112M peak=37.01 power=4 speed=2890 temp=45',
    ],
  ],
  'dei riduttori': [
    `Riduttori linea 3 - coppie in daNm

Rif.;Tipo;P1 (kW);n1;i;n2;M2;Albero lento;fs
R1;MR 2I 80;4;1400;20;70;52;48;1,6`,
    ['d2=48 power=4 speed=70 torque=520'],
  ],
  'a test bench’s drives': [
    `Rig,Description,Rated power [kW],Base speed [rpm],Max speed [rpm],Overload [%],Shaft [mm],Housing Ø [mm],Chamber temp [°C],Direction
TB-1,Spindle motor,15,1500,4500,150,38,260,70,reversing
TB-2,Load machine 22kW/1000rpm,22,1000,3000,150,48,310,25,one way`,
    ['d1=38 speed=4500 temp=70 torque=95.5', 'd1=48 speed=3000 temp=25 torque=210.1'],
  ],
};
