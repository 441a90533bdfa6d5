/** What one operation did. Its cost and its latency follow from this. */
export class Work {
  rows = 0;
  objectsWithAssignments = 0;
  objectsWithSharingDetails = 0;
  stallMs = 0;

  /** Microsoft publishes no REST costs, so these are modelled on Graph's. */
  get units(): number {
    const objects = this.objectsWithAssignments + this.objectsWithSharingDetails;
    return objects === 0 ? 2 : 5 * Math.ceil(objects / 20);
  }

  get processingMs(): number {
    const otherRows = Math.max(0, this.rows - this.objectsWithAssignments);
    return 20 * this.objectsWithAssignments + 0.1 * otherRows;
  }
}
