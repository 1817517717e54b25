/**
 * Lists the words of headings in English, German, French, Spanish and Italian, by what they mean.
 * Accents, case, plurals and German compounds need no entry. A key with spaces stands for several
 * meanings. Two of them only mark a word: a `vague` word has other senses too, so its column is not
 * read unasked without a unit, and a `site` says where a drive stands and not what it is.
 */
export const VOCABULARY: Record<string, string> = {
  // These words name what is measured or chosen.
  torque:
    'torque torq trq tq tourque drehmoment couple cple par coppia momento torsion torcente torsor',
  power: 'power leistg pwr pow leistung leist puissance puiss potencia potenza pot',
  speed:
    'speed spd velocity drehzahl umdrehung vitesse vit velocidad vel revoluciones velocita giri revolution revs',
  'torque vague': 'moment',
  'speed vague': 'regime',
  shaft:
    'shaft shft sft bore journal welle bohrung zapfen arbre alesage eje flecha agujero taladro albero foro fori alberi alesaggio',
  'shaft vague': 'spindle axe',
  diameter: 'diameter dia diam d dm durchmesser diametre diametro',
  'diameter shaft': 'dw',
  temperature: 'temperature temp tmp temperatur temperatura temprature',
  ambient:
    'ambient environment environmental amb umgebung umg raum ambiante ambiente ambiental room tamb',
  starts:
    'starts startups anlaufe schaltungen schaltspiele schalthaufigkeit demarrages dem arranques maniobras avviamenti avv partenze inserzioni',
  start: 'start starting startup anlauf anfahr anzug demarrage arranque avviamento spunto',
  inertia:
    'inertia tragheit massentragheit tragheitsmoment massentragheitsmoment inertie inercia inerzia',
  factor: 'factor faktor facteur coefficient coeff coef coeficiente fattore coefficiente',
  'service factor vague': 'sf fs fb',
  service: 'service serv safety sicherheit securite servicio seguridad servizio sicurezza',
  stiffness: 'stiffness steifigkeit rigidite rigidez rigidita rigidezza',
  damping: 'damping dampfung amortissement amortiguacion smorzamento',
  resonance: 'resonance resonanz resonancia risonanza',
  distance:
    'distance dist spacer entretoise distanziale espaciador gap spacing separation abstand ecartement distancia separacion distanza',
  'distance shaft': 'ausbaulange dbse bse debse',
  offset:
    'misalignment misalign offset displacement versatz verlagerung desalignement decalage desalineacion desalineamiento disallineamento',
  axial: 'axial assiale',
  radial: 'radial parallel parallele paralelo parallelo',
  angular: 'angular angulaire angolare',
  angle: 'angle winkel angulo angolo',
  length:
    'length len lange longueur longitud lunghezza height hohe hauteur altura altezza width breite largeur ancho larghezza',
  poles: 'pole polzahl polig polo poli polarite polarita',
  /** A temperature or a torque with one of these words does not act on the coupling. */
  foreign:
    'bending tightening biege flexion serrage apriete flettente serraggio rise delta dt winding bearing oil pumpage fluid liquid medium water surface erwarmung wicklung lager ol wasser echauffement bobinage palier roulement huile fluide eau calentamiento bobinado rodamiento aceite fluido liquido agua sovratemperatura avvolgimento cuscinetto olio acqua',
  frequency: 'frequency freq frequenz haufigkeit frequence frecuencia frequenza',
  alternating: 'alternating vibratory wechsel alterne alternatif alterno alternata',
  shock: 'shock impact stoss choc choque golpe impacto urto urti',
  'key vague': 'key nut',
  key: 'keyway keyed keyseat passfeder rainure clavette clavetage chavetero chaveta cunero cava chiavetta linguetta',
  frame: 'frame baugrosse bg carcasse carcasa armazon grandezza carcassa',
  standard: 'iec nema mec',
  flange: 'flange flywheel flansch schwungrad bride volant brida volante flangia volano sae',
  brake: 'brake brems bremse frein freno',
  drum: 'drum disc disk trommel scheibe tambour disque tambor disco tamburo',
  atex: 'atex ex iecex hazardous haz explosion explosive proof exschutz explosionsschutz explosiva antideflagrante',
  zone: 'zone zona',
  family: 'family familie famille familia famiglia',
  spider: 'spider insert zahnkranz etoile anneau estrella stella corona',
  backlash: 'backlash spiel jeu juego holgura gioco',
  maintenance: 'maintenance wartung entretien mantenimiento manutenzione',
  free: 'free zero frei sans sin senza',
  ratio: 'ratio reduction i ubersetzung untersetzung rapport relacion reduccion rapporto riduzione',
  duty: 'duty betriebsart einschaltdauer ed',
  application: 'application anwendung aplicacion applicazione',
  driver: 'driver mover antriebsmaschine kraftmaschine',
  unit: 'unit uom um einheit masseinheit me unite unidad unita',

  // These words say which side is meant, and which of several figures.
  motor:
    'motor mot mtr rotor driving moteur menant motriz motrice conductor motore rotore conduttore',
  engine: 'engine turbine turbina servo servomotor servomotore servomoteur stepper',
  drive: 'drive drv dr antrieb entrainement accionamiento azionamento',
  load: 'load last belastung charge carga carico',
  driven:
    'driven dvn drvn angetrieben getrieben mene entraine recepteur receptrice conducido conducida accionado accionada condotto condotta azionata',
  machine: 'machine mach mc maschine arbeitsmaschine maquina macchina utenza utilizzatore',
  pump: 'pump encoder roller pmp fan blower compressor conveyor mixer agitator screw ballscrew leadscrew generator pumpe lufter ventilator geblase verdichter kompressor ruhrwerk spindel pompe ventilateur compresseur vis bomba ventilador compresor husillo pompa ventilatore compressore vite',
  gear: 'gear gb gbx gearmotor geared gearbox reducer getriebe reducteur reductor riduttore',
  input: 'input rapide veloce rapido eingang entree entrada ingresso entrata',
  'input shaft': 'hss',
  'output shaft': 'lss',
  output: 'output out lent lento abtrieb ausgang abgabe sortie salida uscita',
  one: '1 first',
  two: '2 b second',
  rated:
    'rated rating nominal nom running continuous cont operating working normal installed absorbed required design req reqd rms sync synchronous transmitted transmettre transmitir trasmessa ubertragbar einsatz fertig finished nameplate flt fl nenn bemessung dauer betrieb installiert fonctionnement utile installee absorbee requis continu trabajo funcionamiento instalada absorbida continuo requerido esercizio lavoro installata assorbita continuativa richiesta resa targa',
  peak: 'peak pk intermittent breakdown pullout lockedrotor acceleration accel spitze kipp beschleunigung pointe crete decrochage pico punta picco',
  stall: 'stall standstill stillstand blockier anhalte blocage calage bloqueo parada stallo',
  holding: 'holding hold halte maintien retencion mantenimento tenuta',
  max: 'max maximum maximal largest greatest highest hochst grosster grosste maxi maximo maxima massimo massima',
  min: 'min minimum minimal lowest mini minimo minima',
  outer: 'outer outside overall od aussen exterieur exterior esterno',
  hour: 'hour hr h hourly stunde std heure hora ora orari',
  size: 'size grosse taille tamano medida taglia misura dimension',
  type: 'type model class kind category typ modell art klasse modele classe tipo modelo clase modello',
  /** These letters mean something only with a unit, as in `T [Nm]`. */
  symbol: 'k z sd vr u p n t m c j pn nn tn mn cn md mt td cd ta',
  'symbol max': 'tmax mmax cmax nmax pmax',
  'symbol peak': 'ts ms cs tas mas cas',
  'symbol load': 'jl',
  'symbol motor': 'jm',

  // These words identify a row.
  code: 'code part article sku product coupling designation bestellcode bestellnummer bestellbezeichnung artikel teile produkt kupplung bezeichnung accouplement produit codigo articulo acoplamiento producto codice articolo giunto prodotto',
  order: 'order ordering ordered bestell commande pedido ordine ordinazione',
  quantity:
    'quantity qty nos quant qnty pcs pieces count amount off units menge anzahl anz stuck stk quantite qte cantidad cant unidades uds piezas quantita qta pezzi pz',
  reference:
    'reference parameter bez ref id tag name item pos position label description desc serial asset referenz benennung kennzeichen kks akz beschreibung repere libelle referencia posicion descripcion denominacion partida riferimento rif nome posizione descrizione sigla matricola',
  number: 'number no nr num nummer zahl lfd numero nombre nb nbre sl sr',
  place:
    'line station equipment equip axis system zeile anlage aggregat achse ligne equipement linea equipo riga impianto apparecchiatura asse',
  'place site':
    'location area plant site department building standort einbauort bereich emplacement atelier ubicacion planta reparto ubicazione',
  note: 'note comment remark notiz bemerkung anmerkung kommentar hinweis remarque commentaire observation nota observaciones obs comentario commento osservazioni',

  /** These words have no bearing on a coupling. */
  other: [
    'voltage volt v vac vdc current amp amps ampere fla flc phase ph efficiency eff ie cos cosphi pf ip insulation protection enclosure encl mounting mount cooling starter vfd vsd inverter dol resistance inductance step detent cable noise',
    'flow gpm tdh lrc lra warmeklasse forma head pressure altitude fordermenge forderhohe druck debit pression hmt caudal presion altitud portata prevalenza pressione altitudine',
    'standby energy created updated modified price cost currency eur usd gbp discount date delivery supplier vendor manufacturer mfr mfg make maker brand customer project colour color paint status stock year revision rev contact',
    'spannung strom wirkungsgrad schutzart isolation isolier bauform umrichter widerstand schritt preis einzelpreis gesamtpreis stromaufnahme kosten datum termin liefer lieferant hersteller fabrikat kunde projekt farbe baujahr',
    'tension courant intensite rendement isolement montage variateur prix cout delai livraison fournisseur fabricant constructeur marque client projet couleur',
    'voltaje corriente intensidad fase rendimiento eficiencia proteccion aislamiento montaje variador precio importe coste fecha plazo entrega proveedor fabricante marca cliente proyecto',
    'tensione corrente fasi rendimento protezione isolamento montaggio costruttiva prezzo importo costo consegna fornitore costruttore produttore progetto commessa colore',
  ].join(' '),
  supply: 'supply mains netz versorgung alimentation reseau alimentacion red alimentazione rete',
  method: 'method mode control methode regelung metodo modo',
  weight: 'weight mass wt gewicht masse poids peso masa massa',
  filler:
    'as or oder ou o degli estremita hub nabe moyeu mozzo cubo extension ext of the at per in on for to and side end between data value approx y a al all alla de des du la le les l el del della dell di dei gli lato lado cote bout extremo entre tra fra por pro je der am an vom zwischen seite seitig ende daten wert donnees datos dati rotation rotational giro rotacion rotazione elastique',
};

/** These phrases have a meaning of their own. They match lower-case text without accents. */
export const PHRASES: [RegExp, string][] = [
  [/\b(50|60) ?hz\b/g, ''],
  [/\bpar (h|heure)\b/g, 'hour'],
  [/\b(no|number) of\b|\b(nombre|nbre|nb|numero|no) de?(?= \w+s\b)/g, 'qty'],
  [/\bduty (or )?standby\b/g, 'status'],
  [
    /\b(revolutions|revoluciones|tours|giri|umdrehungen) (per|por|par|al|pro) minut[eo]\b/g,
    'speed',
  ],
  [/\bcos dia\b|\blead time\b/g, 'price'],
  [/\bspacer length\b/g, 'dbse'],
  [/\bex schutz\b/g, 'ex'],
  [/\bstarts? stops?\b/g, 'starts'],
  [/\b(machine|maquina|macchina) motri(ce|z)\b/g, 'driver'],
  [/\ba l arret\b|\brotore? (bloque(ado)?|parado|bloccato)\b|^[mtc] ?[0o]\b/g, 'stall'],
  [/\b[mtc] ?[akbdls] [mtc] ?n\b|\b[mtc] ?max [mtc] ?n\b/g, 'peak torque ratio'],
  [/^n ([12])$/, 'regime $1'],
  [/^m ([12])$/, 'moment $1'],
  [/\bno load speed\b|\bleerlaufdrehzahl\b/g, 'max speed'],
  [/\b(low|slow) speed (?=shaft)/g, 'output '],
  [/\bhigh speed (?=shaft)/g, 'input '],
  [/\bi ?[ads] i ?n\b/g, 'current'],
  [/\b1 st\b|\b(2) nd\b/g, '$1'],
  [/^environment$/, 'surroundings'],
  [/\breq d\b/g, 'required'],
  [/\bm c\b/g, 'machine'],
  [/\bf l\b/g, 'rated'],
  [/\b(full load|pleine charge|plena carga|pieno carico)\b/g, 'rated'],
  [/\b(locked rotor|pull out)\b/g, 'peak'],
  [/\b(par|torque) de mantenimiento\b/g, 'holding torque'],
  [/\b(moment of|moment d|momento d[ei]?) iner/g, 'iner'],
  [
    /\b(torque|speed|emf) constant\b|\bdetent torque\b|\bstep angle\b|\bschrittwinkel\b/g,
    'voltage',
  ],
  [/\b(hours?|hrs?|h|stunden|heures|horas|ore) (\w+ )?(day|tag|jour|dia|giorno)\b/g, 'date'],
  [/\b(hauteur d axe|altura de eje|altezza (d )?asse|achshohe)\b/g, 'frame'],
  [/\barea class(ification)?\b/g, 'hazardous'],
  [/\bprime mover\b/g, 'driver'],
  [/\b(item (code|number)|p n|art nr|reference de commande)\b/g, 'code'],
  [/\bq ta\b/g, 'qty'],
  [/\bu m\b/g, 'unit'],
  [/\b[sf] [fs]\b/g, 'sf'],
  [/^nom( d[eu]|$)/, 'name'],
  [/^data$/, 'date'],
];
