export declare function loadEngine(): Promise<Engine>;
export interface ScenarioFault {
    key: string;
    message: string;
    position?: number;
    length?: number;
    suggestion?: Suggestion;
}
export declare class ScenarioError extends Error implements ScenarioFault {
    name: string;
    key: string;
    position?: number;
    length?: number;
    suggestion?: Suggestion;
    constructor(fault: ScenarioFault);
}
export type ScenarioValue = string | number | boolean | Iterable<string | number> | null | undefined;
export type ScenarioInput<Problem extends ProblemId = 'paging'> = string | URL | Iterable<readonly [string, string]> | {
    problem?: Problem;
    [key: string]: ScenarioValue;
};
export interface Engine {
    run<Problem extends ProblemId = 'paging'>(scenario: ScenarioInput<Problem>, trace?: TraceFile): TracedRun<Problems[Problem]['run']>;
    steps<Problem extends ProblemId = 'paging'>(scenario: ScenarioInput<Problem>, window?: StepWindow, trace?: TraceFile): Problems[Problem]['step'][];
    curve(scenario: ScenarioInput, trace?: TraceFile): Curve;
    phases(scenario: ScenarioInput, trace?: TraceFile): Phase[];
    worstCase(scenario: ScenarioInput): WorstCase;
    catalogue(): Catalogue;
    call(name: string, scenario: ScenarioInput<ProblemId>, options?: Record<string, ScenarioValue>, trace?: TraceFile): unknown;
}
export interface SettingInfo {
    name: string;
    label: string;
    default: string;
    kind: 'whole' | 'number' | 'choice' | 'text';
    min?: number;
    max?: number;
    choices: {
        value: string;
        label: string;
    }[];
}
export interface PolicyInfo {
    id: string;
    name: string;
    rule: string;
    offline: boolean;
    options: SettingInfo[];
}
export interface GeneratorInfo {
    id: string;
    summary: string;
    arguments: SettingInfo[];
}
export interface ProblemInfo {
    id: string;
    name: string;
    statement: string;
    keys: SettingInfo[];
    defaultPolicies: string;
    policies: PolicyInfo[];
    generators: GeneratorInfo[];
}
export interface Catalogue {
    problems: ProblemInfo[];
}
export interface Suggestion {
    key: string;
    value: string;
    label: string;
}
export interface Guarantee {
    kind: 'none' | 'unknown' | 'strict' | 'additive' | 'optimal';
    bound: number;
    formula: string;
    inExpectation: boolean;
}
export interface PolicyResult {
    id: string;
    name: string;
    offline: boolean;
    randomized: boolean;
    guarantee: Guarantee;
    ratio: number | null;
    ratioBounds?: [number, number];
    expected?: number;
    exact?: boolean;
    interval?: [number, number];
}
export interface RunResult<Row extends PolicyResult = PolicyResult> {
    problem: string;
    length: number;
    opt: number | null;
    optimum: Row | null;
    optBounds?: [number, number];
    best?: Row;
    provisional?: boolean;
    policies: Row[];
    notes: string[];
    suggestions: Suggestion[];
}
export interface LaneStep {
    id: string;
    event: string;
    state: string;
    sentence: string;
    cost?: number;
    gain?: number;
}
export interface Step<Lane extends LaneStep = LaneStep> {
    step: number;
    request: string;
    lanes: Lane[];
}
export interface StepWindow {
    first?: number;
    last?: number;
}
export interface ElevatorResult extends PolicyResult {
    cost: number;
    ratio: number;
    worst: number;
    worstArrival: number | null;
    patience: number;
    waited: number;
    rides: boolean;
}
export interface ElevatorRun extends RunResult<ElevatorResult> {
    opt: number;
    optimum: ElevatorResult;
    stairs: number;
    ride: number;
    arrives: number;
    breakEven: number;
}
export interface ElevatorLaneStep extends LaneStep {
    event: '' | 'waits' | 'boards' | 'rides' | 'gives up' | 'climbs' | 'arrives' | 'upstairs';
    cost: number;
    waited: number;
    travelled: number;
    way: 'lobby' | 'elevator' | 'stairs';
    progress: number;
}
export interface ElevatorStep extends Step<ElevatorLaneStep> {
    time: number;
    elevatorCame: boolean;
}
export interface KnapsackResult extends PolicyResult {
    gain: number;
    packed: number;
    eps?: number;
    states?: number;
    coin?: 'heads' | 'tails';
    outcomes?: [number, number];
}
export interface KnapsackRun extends RunResult<KnapsackResult> {
    capacity: number;
}
export interface KnapsackSack {
    load: number;
    event: '' | 'packs' | 'leaves';
    pieces: {
        step: number;
        weight: number;
    }[];
    earlier: number;
}
export interface KnapsackLaneStep extends LaneStep {
    event: KnapsackSack['event'];
    gain: number;
    sacks: KnapsackSack[];
}
export interface KnapsackStep extends Step<KnapsackLaneStep> {
    weight: number | null;
}
export interface ListResult extends PolicyResult {
    cost: number;
    searches: number;
    freeSwaps: number;
    paidSwaps: number;
    legend: string;
}
export interface ListRun extends RunResult<ListResult> {
    items: number;
}
export interface ListCell {
    item: number;
    label: string;
    badge: string;
    before: number;
    during: number;
    position: number;
}
export interface ListLaneStep extends LaneStep {
    cost: number;
    ratio: number | null;
    found: number | null;
    target: number | null;
    freeSwaps: number;
    paidSwaps: number;
    cells: ListCell[];
}
export interface ListStep extends Step<ListLaneStep> {
    item: number | null;
}
export interface Phase {
    first: number;
    last: number;
    fresh: number;
}
export interface WorstCase {
    id: string;
    k: number;
    h: number;
    ratio: number;
    numerator: number;
    denominator: number;
    states: number;
    seq: string;
    notes: string[];
}
export interface AdversaryCall {
    against: string;
    randomized: boolean;
    power: 'oblivious' | 'adaptive' | 'full';
    first: number;
    last: number;
}
export interface PagingResult extends PolicyResult {
    cost: number;
    ratio: number;
    faults: number;
    coldFaults: number;
    evictions: number;
    hits: number;
    hitRate: number;
    frames: number;
    legend: string;
    window?: number;
}
export interface PagingRun extends RunResult<PagingResult> {
    opt: number;
    optimum: PagingResult;
    pages: number;
    k: number;
    h: number;
    count: 'faults' | 'evictions';
    adversaries: AdversaryCall[];
}
export interface PageName {
    page: number;
    label: string;
}
export interface CachedPage extends PageName {
    badge: string;
    pointed: boolean;
    marked: boolean;
}
export interface PagingLaneStep extends LaneStep {
    event: '' | 'hit' | 'fault';
    cost: number;
    ratio: number;
    frame: number | null;
    evicted: PageName[];
    frames: (CachedPage | null)[];
    firstFrame: number;
    aside: string;
}
export interface PagingStep extends Step<PagingLaneStep> {
    page: number | null;
}
export interface Anomaly {
    smaller: number;
    larger: number;
    smallerFaults: number;
    largerFaults: number;
}
export interface Curve {
    sizes: number[];
    opt: number[];
    policies: {
        id: string;
        costs: number[];
        anomalies: Anomaly[];
    }[];
    notes: string[];
}
export interface Problems {
    paging: {
        run: PagingRun;
        step: PagingStep;
    };
    ski: {
        run: SkiRun;
        step: SkiStep;
    };
    elevator: {
        run: ElevatorRun;
        step: ElevatorStep;
    };
    secretary: {
        run: SecretaryRun;
        step: SecretaryStep;
    };
    knapsack: {
        run: KnapsackRun;
        step: KnapsackStep;
    };
    list: {
        run: ListRun;
        step: ListStep;
    };
    table: {
        run: TableRun;
        step: TableStep;
    };
}
export type ProblemId = keyof Problems;
export interface SecretaryResult extends PolicyResult {
    gain: number;
    hired: number;
    score: number;
    skip: number;
    choosy: boolean;
    success: number;
}
export interface SecretaryRun extends RunResult<SecretaryResult> {
    opt: number;
    optimum: SecretaryResult;
    bestSkip: number;
    lowest: number;
}
export interface SecretaryLaneStep extends LaneStep {
    event: '' | 'looks' | 'passes' | 'hires' | 'done';
    gain: number;
    bar: number | null;
}
export interface SecretaryStep extends Step<SecretaryLaneStep> {
    score: number | null;
    record: boolean;
}
export interface SkiResult extends PolicyResult {
    cost: number;
    ratio: number;
    worst: number;
    worstSeason: number | null;
    buysOn: number;
}
export interface SkiRun extends RunResult<SkiResult> {
    opt: number;
    optimum: SkiResult;
    rent: number;
    buy: number;
    breakEven: number;
}
export interface SkiLaneStep extends LaneStep {
    event: '' | 'rents' | 'buys' | 'owns';
    cost: number;
    ratio: number;
    rentPaid: number;
    owns: boolean;
}
export type SkiStep = Step<SkiLaneStep>;
export interface TableResult extends PolicyResult {
    cost: number;
    ratio: null;
    average: number;
    dearest: number;
    copies: number;
    resizes: number;
    largestCapacity: number;
    worstAverage: string;
    legend: string;
}
export interface TableRun extends RunResult<TableResult> {
    opt: null;
    optimum: null;
}
export interface TableLaneStep extends LaneStep {
    cost: number;
    average: number;
    size: number;
    capacity: number;
    capacityBefore: number;
    copied: number;
    stepCost: number;
    potential: number;
    change: number;
    amortized: number;
}
export type TableStep = Step<TableLaneStep>;
export interface TraceFile {
    name: string;
    bytes: ArrayBufferView | ArrayBuffer;
}
export interface TraceReading {
    name: string;
    format: string;
    summary: string;
    encoding: string;
    bytes: number;
    columns: {
        name: string;
        example: string;
    }[];
    column: number | null;
    pageSize: number | null;
    requests: number;
    pages: number;
    preview: {
        line: number;
        text: string;
        requests: string;
    }[];
}
export type TracedRun<Run extends RunResult> = Run & {
    trace?: TraceReading;
};
export interface Misses {
    sizes: number[];
    misses: number[];
    missRatios: number[];
}
